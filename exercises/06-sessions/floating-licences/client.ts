import { createChannel, netTcpBinding } from 'wcf-workshop';
import { ILicences } from './contract.ts';

export async function runClient(): Promise<void> {
  for (const name of ['Ann', 'Ben', 'Cat']) {
    await using client = createChannel(
      ILicences,
      netTcpBinding(),
      'net.tcp://localhost:8080/Licences',
    );
    const got = (await client.Borrow()) ? 'a licence' : 'no licence';
    console.log(`${name} got ${got}`);
  }
}
