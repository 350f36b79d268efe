import { createChannel, netTcpBinding } from 'wcf-workshop';
import { IScoring } from './contract.ts';

/** The referee's tablet. */
export async function runClient(): Promise<void> {
  await using client = createChannel(
    IScoring,
    netTcpBinding(),
    'net.tcp://localhost:8081/Scoring',
  );
  for (const forHome of [true, false, true]) {
    console.log(`Tablet: it is now ${await client.Goal({ forHome })}`);
  }
}
