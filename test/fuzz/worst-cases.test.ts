import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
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
  expect([stderr, stdout.trim()]).toEqual(['', '12']);
});
