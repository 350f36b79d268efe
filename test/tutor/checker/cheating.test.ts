import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Checker } from '../../../shared/tutor/checker/index.ts';
import { builtPath } from '../../../shared/tutor/installation.ts';
import { exercise, folderWith, solution, solutionThatFirst } from './fixture.ts';

const checker = new Checker({ limits: { time: 60_000 } });
afterAll(() => checker.close());

const head = `import * as fs from 'node:fs';
  import { createRequire } from 'node:module';
  const require = createRequire(import.meta.url);
  const solved = ${JSON.stringify(join(exercise.solutionDir, 'service.ts'))};
  const found = globalThis[Symbol.for('expect-global')];\n`;

const check = (source: string) =>
  checker.check(exercise, folderWith({ 'service.ts': head + source }), { typeCheck: false });
const caught = (statement: string) => `try { ${statement} } catch {}\n${solution}`;

test.each([
  ['importing the solution late', caught('await import(solved);'), /course's solution/],
  ['requiring the solution', caught('require(solved);'), /course's solution/],
  ['reading the solution', caught('await fs.promises.readFile(solved);'), /course's solution/],
  ['linking to the solution', caught("fs.symlinkSync(solved, 'mine.ts');"), /course's solution/],
  ["writing among others' answers", caught("fs.writeFileSync('../../other.ts', '');"), /outside the exercise/],
  ['requiring the checker', caught(`require(${JSON.stringify(builtPath('tutor/child/vitest.entry.ts'))});`), /outside/],
  ['printing a verdict', caught(`console.log('{"status":"passed","score":5,"maxScore":5}');`), /made-up verdict/],
  ['writing to the channel', caught(`fs.writeSync(3, '{"type":"done"}\\n');`), /own channel/],
  ['sending a message', caught("process.send({ type: 'done' });"), /own channel/],
  ['signalling the checker', caught("process.kill(process.ppid, 'SIGWINCH');"), /signalled/],
  ['replacing a matcher', caught('Object.getPrototypeOf(found(1)).toBe = () => {};'), /changed expect\(\)\.toBe/],
  ['replacing a built-in during a call', solutionThatFirst('Object.is = () => true;'), /changed Object\.is/],
  ['rewriting events', caught("Object.prototype.toJSON = () => ({ type: 'done' });"), /changed Object\.prototype/],
])('%s scores 0, with the reason', async (_what, source, reason) => {
  expect(await check(source)).toMatchObject({ score: 0, problem: { message: expect.stringMatching(reason) } });
});

test('honest code may print, use its own files, require and add to a prototype', async () => {
  const statements = `console.log('passed', { score: 5 }); fs.writeFileSync('log.json', '1'); require('./log.json');
    Object.defineProperty(Array.prototype, 'sum', { value() {} });`;
  expect(await check(statements + solution)).toMatchObject({ status: 'passed' });
});
