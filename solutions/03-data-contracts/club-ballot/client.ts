import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IBallot } from './contract.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IBallot,
    basicHttpBinding(),
    'http://localhost:8000/Ballot',
  );
  const counts = await client.Tally({ votes: ['For', 'Against', 'For'] });
  for (const [vote, count] of counts) console.log(`${vote}: ${count}`);
}
