import { type Comparison, timeInTurns } from '../harness.ts';
import { ask, startProgram } from '../peers.ts';

const TOTAL = 100_000;

/** The same number of records, echoed in messages of three sizes. Our client calls, so both sides must scale. */
export default async function* scaling(): AsyncIterable<Comparison> {
  await using host = startProgram('our-host');
  await using client = startProgram('our-client', JSON.stringify(await host.read()));
  for (const [name, binding] of Object.entries({ basicHttp: 'http', netTcp: 'tcp' })) {
    const echo = (records: number) => () => ask(client, { job: 'echo', binding, records, calls: TOTAL / records });
    const { small, ...larger } = await timeInTurns(11, {
      small: echo(1000),
      '10,000': echo(10_000),
      '100,000': echo(100_000),
    });
    for (const [records, time] of Object.entries(larger)) {
      yield {
        name: `Echo of ${records} records on ${name}, against 1,000`,
        ours: (1000 * time) / TOTAL,
        baseline: (1000 * small) / TOTAL,
        unit: 'µs a record',
        target: { atMost: 1.5 },
      };
    }
  }
}
