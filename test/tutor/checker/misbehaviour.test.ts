import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { Checker } from '../../../shared/tutor/checker/index.ts';
import { stopTheClock } from '../../stopped-clock.ts';
import { exercise, folderWith, isRunning, solution, solutionThatFirst, waitFor } from './fixture.ts';

async function check(source: string | undefined, limits = {}) {
  const checker = new Checker({ limits: { time: 60_000, ...limits } });
  const dir = folderWith(source === undefined ? {} : { 'service.ts': source });
  return checker.check(exercise, dir, { typeCheck: false }).finally(() => checker.close());
}

const theSolution = pathToFileURL(join(exercise.solutionDir, 'service.ts'));
const listen = "(await import('node:net')).createServer().listen(8000);";

test.each([
  [
    'a call that never ends',
    solutionThatFirst('return new Promise(() => {});'),
    'never-settles',
    /never settles/,
    { time: 2000 },
  ],
  ['a module that never loads', `${solution}await new Promise(() => {});`, 'never-settles', /never finished loading/],
  ['process.exit', solutionThatFirst('process.exit(0);'), 'exit', /process\.exit\(0\)/],
  ['a process that kills itself', `${solution}process.kill(process.pid);`, 'exit', /ended the process/],
  ['a flood of output', solutionThatFirst('for (;;) console.log(text);'), 'flood', /too much output/, { output: 5000 }],
  [
    'runaway memory',
    `${solution}for (const all = []; ; ) all.push(Buffer.alloc(1e6, 1));`,
    'memory',
    /200 MB/,
    { memory: 200 },
  ],
  ['a syntax error', solutionThatFirst('const quote = “a”;'), 'syntax', /service\.ts.*Curly quotes/],
  ['a deleted file', undefined, 'missing-file', /service\.ts is missing.*wcf reset count-letters/],
  ['a huge file', solution + ' '.repeat(2 ** 20), 'too-large', /1 MB/],
  ['brackets without end', solution + '['.repeat(500_000), 'too-large', /nested too deeply/],
  ['a missing export', solution.replace('export ', ''), 'missing-export', /service\.ts must export Counter/],
  ['a missing import', `import './gone.ts';\n${solution}`, 'missing-file', /gone\.ts.*no such file/],
  ['an error while loading', `${solution}throw new Error('not today');`, 'error', /not today/],
  ['a host left open', solution + listen, 'left-open', /left open.*port 8000/],
  ['importing the solution', `export * from '${theSolution}';`, 'refused-import', /course's solution/],
  ['a caught outside import', `${solution}await import('../other.ts').catch(() => {});`, 'refused-import', /outside/],
  ['importing the matchers', `import 'vitest';\n${solution}`, 'refused-import', /not allowed/],
])('%s is explained and scores 0', async (_what, source, kind, message, limits = {}) => {
  const verdict = await check(source, limits);
  expect(verdict).toMatchObject({
    status: 'failed',
    score: 0,
    problem: { kind, message: expect.stringMatching(message) },
  });
  expect(verdict.checks.map(({ name }) => name)).toContain('Count ignores case');
});

test('an endless loop is explained, with its line', async () => {
  // Only the child can tell the line, and the tutor's own deadline for it would count the start of Node too.
  stopTheClock();
  const verdict = await check(solution.replace('export', '\nfor (;;);\nexport'), { time: 3000 });
  expect(verdict).toMatchObject({
    score: 0,
    problem: { kind: 'endless-loop', place: { file: 'service.ts', line: 2 } },
  });
});

test('a host left open during a check fails that check, and not the next', async () => {
  const once = "if (letter === 'n') createServer().listen(8000);";
  const { checks } = await check(`import { createServer } from 'node:net';\n${solutionThatFirst(once)}`);
  expect(checks).toMatchObject([{ failure: { message: expect.stringContaining('left open') } }, { passed: true }, {}]);
});

test('a process that the code started ends with it', async () => {
  const { output } = await check(`${solution}
    import { spawn } from 'node:child_process';
    console.log(spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)']).pid);`);
  expect(Number(output)).toBeGreaterThan(0);
  await waitFor(() => !isRunning(Number(output)));
});
