import { spawnSync } from 'node:child_process';
import { Session } from 'node:inspector/promises';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { WORST_CASES } from './worst-cases/index.ts';
import { refusalOf } from './worst-cases/worst-case.ts';

test.each(WORST_CASES.filter(([, { refusal }]) => refusal))('%s is refused', (_, { size, prepare, refusal }) => {
  expect(refusalOf(prepare(size))).toContain(refusal);
});

test('the deepest values fit the stack before any code is optimized, when its frames are largest', () => {
  const program = `import { MESSAGES } from '${new URL('worst-cases/messages.ts', import.meta.url)}';
    const deep = Object.entries(MESSAGES).filter(([name]) => /deep|depth|subcodes/.test(name));
    for (const [, { size, prepare }] of deep) prepare(size)();
    console.log(deep.length);`;
  const flags = ['--no-opt', '--no-sparkplug', '--import', 'tsx', '--input-type=module'];
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, '--eval', program], { encoding: 'utf8' });
  expect([stderr, stdout.trim()]).toEqual(['', '10']);
});

// V8 counts the calls of every function, which unlike a time is the same on any machine.
describe('four times the input takes less than six times the calls', () => {
  const session = new Session();
  beforeAll(async () => {
    session.connect();
    await session.post('Profiler.enable');
    await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  });
  afterAll(() => session.disconnect());

  async function callsIn(work: () => unknown): Promise<number> {
    await session.post('Profiler.takePreciseCoverage');
    refusalOf(work);
    const { result } = await session.post('Profiler.takePreciseCoverage');
    const ours = result.filter(({ url }) => url.includes('/shared/')).flatMap(({ functions }) => functions);
    return ours.flatMap(({ ranges }) => ranges).reduce((sum, { count }) => sum + count, 0);
  }

  test.each(WORST_CASES.filter(([, { refusal }]) => !refusal))('%s', async (_, { size, prepare }) => {
    const small = Math.ceil(size / 64);
    const calls = await callsIn(prepare(small));
    expect(await callsIn(prepare(4 * small))).toBeLessThan(6 * calls);
  });
});
