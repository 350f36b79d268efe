import { setTimeout } from 'node:timers/promises';
import type { Comparison } from '../harness.ts';
import { ask, startProgram } from '../peers.ts';

/** `live` is the bytes of objects and buffers that survive a garbage collection. */
type Holdings = Record<'live' | 'rss' | 'handles', number>;

const OPEN = 1000;

/** What netTcp sessions cost the host, each with an instance and one call made, and whether it gets all of it back. */
export default async function* sessions(): AsyncIterable<Comparison> {
  await using host = startProgram('our-host');
  await using client = startProgram('our-client', JSON.stringify(await host.read()));
  const cycle = async (times: number, count: number): Promise<Holdings> => {
    for (let round = 0; round < times; round++) {
      await ask(client, { job: 'open', count });
      await ask(client, { job: 'close' });
    }
    await setTimeout(500); // The host closes its last sockets a moment after the client does.
    return ask<Holdings>(host);
  };

  // A few sessions first, so that the code they need is loaded and compiled.
  const before = await cycle(50, 10);
  await ask(client, { job: 'open', count: OPEN });
  const during = await ask<Holdings>(host);
  for (const [name, kind] of [
    ['live memory', 'live'],
    ['resident memory', 'rss'],
  ] as const) {
    const ours = (during[kind] - before[kind]) / OPEN / 1000;
    yield {
      name: `1,000 open sessions: ${name} of each, against the limit`,
      ours,
      baseline: 100,
      unit: 'KB',
      target: { atMost: 1 },
    };
  }

  await ask(client, { job: 'close' });
  const after = await cycle(100, 100);
  const name = '10,000 more opened and closed, against the start';
  yield {
    name: `${name}: live memory`,
    ours: after.live / 1e6,
    baseline: before.live / 1e6,
    unit: 'MB',
    target: { atMost: 1.1 },
  };
  yield {
    name: `${name}: handles`,
    ours: after.handles,
    baseline: before.handles,
    unit: 'handles',
    target: { atMost: 1 },
  };
}
