import { setTimeout } from 'node:timers/promises';
import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IRoof } from './contract.ts';

/** The gardener's phone. */
export async function runClient(): Promise<void> {
  await using client = createChannel(
    IRoof,
    basicHttpBinding(),
    'http://localhost:8000/Roof',
  );
  for (const percent of [50, 100]) {
    await client.MoveRoof({ percent });
    console.log(`Asked for ${percent}%: ${await client.GetStatus()}`);
    await setTimeout(600);
    console.log(`A little later: ${await client.GetStatus()}`);
  }
}
