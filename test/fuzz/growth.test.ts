import { Session } from 'node:inspector/promises';
import { setFlagsFromString } from 'node:v8';
import { afterAll, describe, expect, test } from 'vitest';

// V8 counts the steps that code takes, which unlike a time is the same on any machine. But optimized code does not
// count its calls, and code compiled before the counting starts does not count its loops. So the readers load last.
setFlagsFromString('--no-opt');
setFlagsFromString('--no-maglev');
const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
afterAll(() => session.disconnect());

const { WORST_CASES } = await import('./worst-cases/index.ts');
const { refusalOf } = await import('./worst-cases/worst-case.ts');

async function stepsIn(work) {
  await session.post('Profiler.takePreciseCoverage');
  refusalOf(work);
  const { result } = await session.post('Profiler.takePreciseCoverage');
  const ours = result.filter(({ url }) => url.includes('/shared/')).flatMap(({ functions }) => functions);
  return ours.flatMap(({ ranges }) => ranges).reduce((sum, { count }) => sum + count, 0);
}

describe('four times the input takes less than six times the steps', () => {
  test.each(WORST_CASES.filter(([, { refusal }]) => !refusal))('%s', async (_, { size, prepare }) => {
    const small = Math.ceil(size / 64);
    const steps = await stepsIn(prepare(small));
    expect(await stepsIn(prepare(4 * small))).toBeLessThan(6 * steps);
  });
});
