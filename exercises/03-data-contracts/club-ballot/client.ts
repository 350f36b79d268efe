import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IBallot } from './contract.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IBallot,
    basicHttpBinding(),
    'http://localhost:8000/Ballot',
  );
  console.log(await client.Cast({ vote: 'aye' }));
}
