import { createChannel, netTcpBinding } from 'wcf-workshop';
import { IGangway } from './contract.ts';

/** The scanner. */
export async function runClient(): Promise<void> {
  await using client = createChannel(
    IGangway,
    netTcpBinding(),
    'net.tcp://localhost:8081/Gangway',
  );
  console.log(await client.Board({ passenger: 'Ingrid' }));
}
