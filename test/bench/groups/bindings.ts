import { type Comparison, timeInTurns } from '../harness.ts';
import { ask, startProgram } from '../peers.ts';

const WORK = [
  { name: 'Add(2, 3), 16 in flight', job: 'add', calls: 2000, atOnce: 16, atLeast: 2 },
  // Each side sleeps between calls here, so much of the time is the machine's to wake it, on either binding.
  { name: 'Add(2, 3), one at a time', job: 'add', calls: 2000, atOnce: 1 },
  { name: 'Echo of 1,000 Person records', job: 'echo', records: 1000, calls: 25, atLeast: 1.5 },
];

/** Our client on both bindings, so that the cost of both sides counts. */
export default async function* bindings(): AsyncIterable<Comparison> {
  await using host = startProgram('our-host');
  await using client = startProgram('our-client', JSON.stringify(await host.read()));
  for (const { name, atLeast, ...work } of WORK) {
    const times = await timeInTurns(15, {
      http: () => ask(client, { ...work, binding: 'http' }),
      tcp: () => ask(client, { ...work, binding: 'tcp' }),
    });
    const [ours, baseline] = [(1000 * work.calls) / times.tcp, (1000 * work.calls) / times.http];
    yield {
      name: `${name}, netTcp against basicHttp`,
      ours,
      baseline,
      unit: 'calls/s',
      target: atLeast ? { atLeast } : undefined,
    };
  }
}
