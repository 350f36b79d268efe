import { createChannel, netTcpBinding } from 'wcf-workshop';
import { IKiosk } from './contract.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IKiosk,
    netTcpBinding(),
    'net.tcp://localhost:8082/Kiosk',
  );
  console.log(`The kiosk on 8082 shows ${await client.GetExhibit()}.`);
}
