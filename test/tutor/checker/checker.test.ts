import { join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { Checker, readAnswer, renderVerdict, verdictJson } from '../../../shared/tutor/checker/index.ts';
import { exercise, folderWith, isRunning, loopThatTellsItsPid, solution, solutionThatFirst } from './fixture.ts';

const checker = new Checker({ limits: { time: 60_000 } });
afterAll(() => checker.close());

const check = (files, typeCheck = false) => checker.check(exercise, folderWith(files), { typeCheck });

describe('scores', () => {
  test('answers checked together each get their own type errors, and only a clean one passes', async () => {
    const [clean, mistyped, meddling] = await Promise.all([
      check({ 'service.ts': solution }, true),
      check({ 'service.ts': `${solution}export const limit: number = 'ten';\n` }, true),
      check({ 'service.ts': `${solution}declare global { interface String { split(at: string): number } }\n` }, true),
    ]);
    expect(clean).toMatchObject({ status: 'passed', score: 5, maxScore: 5, typeErrors: [] });
    expect(mistyped).toMatchObject({
      status: 'failed',
      score: 4,
      typeErrors: [{ place: { file: 'service.ts', line: 6 } }],
    });
    expect(mistyped.checks.every(({ passed }) => passed)).toBe(true);
    expect(verdictJson(mistyped).checks[0].message).toMatch(/^service\.ts:6: Type 'string'/);
    expect(meddling.typeErrors).toHaveLength(1);
  });

  test('each check earns its own points', async () => {
    const verdict = await check({ 'service.ts': solution.replace('.toLowerCase()', '') });
    expect(verdict).toMatchObject({ status: 'failed', score: 3 });
  });

  test.each([
    ['a constant', solutionThatFirst('return 2;')],
    ['an answer that is all comment', solution.replace(/^/gm, '// ')],
  ])('%s scores 0', async (_what, source) => {
    expect(await check({ 'service.ts': source })).toMatchObject({ status: 'failed', score: 0 });
  });

  test('a failed guard scores 0', async () => {
    const renamed = `${solution.replace('export class Counter', 'class Other')}export { Other as Counter };`;
    const verdict = await check({ 'service.ts': renamed });
    expect(verdict.checks.map(({ passed }) => passed)).toEqual([true, true, false]);
    expect(verdict.score).toBe(0);
  });
});

describe('a failure', () => {
  test("shows both values, the learner's line and output, and the messages, within the width", async () => {
    const verdict = await check({ 'service.ts': solutionThatFirst("console.log('got', text); return 9;") });
    expect(verdict.checks[0]).toMatchObject({
      output: 'got banana\n',
      failure: { expected: '2', actual: '9', place: { file: 'service.ts', line: 2 } },
    });
    const text = renderVerdict(verdict, { width: 60 });
    expect(text).toMatch(/✗ Count counts a letter[^✗✓]*got banana/);
    expect(text).toContain('<CountResult>9</CountResult>');
    expect(Math.max(...text.split('\n').map((line) => line.length))).toBeLessThanOrEqual(60);
  });

  test("shows the service's own exception, and no frame of ours", async () => {
    const verdict = await check({ 'service.ts': solutionThatFirst("throw new RangeError('no letters today');") });
    expect(verdict.checks[0].failure.serviceError).toMatchObject({
      message: 'RangeError: no letters today',
      place: { file: 'service.ts', line: 3 },
    });
    expect(JSON.stringify(verdict)).not.toMatch(/node_modules|\.js:\d|wcf-\w+[\\/]+job-/);
  });

  test('is what a rejection that nobody awaits causes', async () => {
    const verdict = await check({ 'service.ts': solutionThatFirst("Promise.reject(new Error('lost'));") });
    expect(verdict.checks[0].failure.message).toMatch(/await missing.*lost/);
  });
});

describe('files', () => {
  test('read the same in UTF-16, with a byte-order mark and with CRLF', async () => {
    const source = `\uFEFF${solution.replaceAll('\n', '\r\n')}`;
    const verdict = await check({ 'service.ts': Buffer.from(source, 'utf16le') }, true);
    expect(verdict.status).toBe('passed');
  });

  test('in a legacy code page are read, with a warning', () => {
    const { files, notes } = readAnswer(exercise, folderWith({ 'service.ts': Buffer.from('// café', 'latin1') }));
    expect(files.get('service.ts')).toBe('// café');
    expect(notes).toEqual([expect.stringContaining('service.ts is not UTF-8')]);
  });

  test('that are given come from the course, added ones are used, and project files are ignored', async () => {
    const verdict = await check(
      {
        'service.ts': "export { Counter } from './lib/counter.js';",
        'lib/counter.ts': solution,
        data: 'a file where a given folder goes',
        'scratch.ts': 'not code at all (',
        'contract.ts': 'export {};',
        'check.test.ts': "throw new Error('not the real checks');",
        'package.json': '{ "type": "commonjs" }',
      },
      true,
    );
    expect(verdict.status).toBe('passed');
    expect(verdict.notes).toEqual([expect.stringContaining('contract.ts is given')]);
  });

  test('that a check generates can be imported', async () => {
    const checks = `
      import { writeFileSync } from 'node:fs';
      import { pathToFileURL } from 'node:url';
      import { expect } from 'vitest';
      import { int } from 'wcf-workshop';
      import { check, tempFolder } from 'wcf-workshop/testing';
      check('generated', 5, async () => {
        const path = tempFolder() + '/made.ts';
        writeFileSync(path, "import { int } from 'wcf-workshop'; export const type: unknown = int;");
        expect((await import(pathToFileURL(path).href)).type).toBe(int);
      });`;
    const checkFile = join(folderWith({ 'check.test.ts': checks }), 'check.test.ts');
    const verdict = await checker.check({ ...exercise, checkFile }, exercise.dir, { typeCheck: false });
    expect(verdict.checks).toMatchObject([{ name: 'generated', passed: true }]);
  });
});

test('a run can be cancelled, which ends its process, and the checker goes on working', async () => {
  const warm = new Checker({ warm: true, limits: { time: 60_000 } });
  onTestFinished(() => warm.close());
  const { source, started } = loopThatTellsItsPid();
  const cancel = new AbortController();
  const run = warm.check(exercise, folderWith({ 'service.ts': source }), { signal: cancel.signal });
  const pid = await started();
  cancel.abort(new Error('saved again'));
  await expect(run).rejects.toThrow('saved again');
  expect(isRunning(pid)).toBe(false);
  expect(await warm.check(exercise, folderWith({ 'service.ts': solution }))).toMatchObject({ status: 'passed' });
});
