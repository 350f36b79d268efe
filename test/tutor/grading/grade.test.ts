import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listFiles } from '../../../shared/tutor/folders.ts';
import { loadPrivateChecks } from '../../../shared/tutor/grading/index.ts';
import { readText } from '../../../shared/tutor/text-file.ts';
import { course, exercise, folderWith, solution } from '../checker/fixture.ts';
import { answerPath, gradeFolder, ownWork, partlyRight, privateCheck } from './fixture.ts';

const starter = readText(join(exercise.dir, 'service.ts'));
const classOf = (answers: Record<string, string | Uint8Array>, others = {}) =>
  folderWith({
    ...Object.fromEntries(Object.entries(answers).map(([name, text]) => [`${name}/${answerPath}`, text])),
    ...others,
  });

test('a class is graded from its source, each distinct answer once, and likenesses are flagged', async () => {
  const dir = classOf(
    {
      ada: ownWork,
      bob: Buffer.from(`\ufeff${ownWork.replaceAll('\n', '\r\n')}`, 'utf16le'),
      cy: partlyRight,
      dee: solution,
      eve: starter,
      fay: starter,
      gus: `${solution}process.exit(0);`,
    },
    {
      'eve/.wcf/progress.json': '{"version":1,"exercises":{"count-letters":{"status":"passed","score":5}}}',
      'eve/counting/count-letters/check.test.ts': '',
      'hal/essay.pdf': '',
    },
  );
  const progress = [];
  const { submissions, matches, runs } = await gradeFolder(dir, { onProgress: ({ done }) => progress.push(done) });
  expect(
    submissions.map(({ name, score, maxScore, exercises }) => `${name} ${score}/${maxScore} ${exercises[0].outcome}`),
  ).toEqual([
    'ada 5/5 passed',
    'bob 5/5 passed',
    'cy 3/5 failed',
    'dee 5/5 passed',
    'eve 0/5 untouched',
    'fay 0/5 untouched',
    'gus 0/5 stopped',
    'hal 0/5 missing',
  ]);
  expect(submissions[6].exercises[0].reason).toMatch(/process\.exit/);
  expect(matches).toEqual([
    { exercise: 'count-letters', with: 'one another', names: ['ada', 'bob'] },
    { exercise: 'count-letters', with: 'solution', names: ['dee'] },
  ]);
  expect(runs).toBe(5);
  expect(progress).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
});

test('code changes no submission, whether it writes beside itself or by a full path', async () => {
  const dir = classOf({
    ada: `${solution}(await import('node:fs')).writeFileSync(new URL('log.txt', import.meta.url), '');`,
  });
  const vandal = `${solution}(await import('node:fs')).rmSync(${JSON.stringify(join(dir, 'ada', answerPath))});`;
  const other = await gradeFolder(classOf({ eve: vandal }), { offLimits: [dir] });
  expect(other.submissions[0].score).toBe(0);
  expect((await gradeFolder(dir)).submissions[0].score).toBe(5);
  expect(listFiles(dir)).toEqual([`ada/${answerPath}`]);
});

test('an answer that stalls gets a second run, and scores 0 only if it stalls again', async () => {
  const seen = JSON.stringify(join(folderWith(), 'seen'));
  const stallsOnce = `${solution}const fs = await import('node:fs');
    if (!fs.existsSync(${seen})) { fs.writeFileSync(${seen}, ''); await new Promise(() => {}); }`;
  const { submissions } = await gradeFolder(
    classOf({ ada: stallsOnce, bob: `${solution}await new Promise(() => {});` }),
  );
  expect(submissions.map(({ score }) => score)).toEqual([5, 0]);
  expect(submissions[1].exercises[0].reason).toMatch(/never finished/);
});

test("private checks add their points to the course's", async () => {
  const checks = folderWith({ '01-counting/count-letters/check.test.ts': privateCheck });
  const privateChecks = await loadPrivateChecks(checks, course, [exercise]);
  const lazy = solution.replace('return', "if (letter === 'q') return 0;\n return");
  const { submissions } = await gradeFolder(classOf({ ada: ownWork, bob: lazy, 'cy/essay': '' }, { 'dee/x.pdf': '' }), {
    privateChecks,
  });
  expect(submissions.map(({ score, maxScore }) => `${score}/${maxScore}`)).toEqual(['9/9', '5/9', '0/9', '0/9']);
  expect(submissions[1].exercises[0].checks.at(-1)).toMatchObject({
    name: 'Count finds a q',
    passed: false,
    private: true,
  });
});

test.each([
  [{ 'notes.md': '' }, /no checks/],
  [{ 'count-leters.test.ts': privateCheck }, /no exercise/],
  [{ 'count-letters.test.ts': `${privateCheck}throw new Error('oops');` }, /cannot be used.*oops/],
])('private checks that would spoil every grade are refused: %#', async (files, message) => {
  await expect(loadPrivateChecks(folderWith(files), course, [exercise])).rejects.toThrow(message);
});
