import { observeMessages } from 'wcf-workshop';

export type Call = () => Promise<unknown>;

/** The size of one call's request and reply together. */
export async function bytesOf(call: Call): Promise<number> {
  let bytes = 0;
  const stop = observeMessages(({ side, size }) => {
    if (side === 'client') bytes += size;
  });
  await call().finally(stop);
  return bytes;
}

/** Makes one call after another for a tenth of a second. */
async function lap(call: Call): Promise<number> {
  const start = performance.now();
  let calls = 0;
  do {
    await call();
    calls++;
  } while (performance.now() - start < 100);
  return Math.round((calls * 1000) / (performance.now() - start));
}

/**
 * The best rate of each call over several laps. They take turns, as Node
 * speeds up while it runs, which would flatter whichever came last.
 */
export async function callsPerSecond(calls: Call[]): Promise<number[]> {
  const best = calls.map(() => 0);
  for (let round = 0; round < 5; round++) {
    for (const [index, call] of calls.entries()) {
      best[index] = Math.max(best[index] ?? 0, await lap(call));
    }
  }
  return best;
}
