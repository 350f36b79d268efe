import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { packageRoot } from '../../../shared/tutor/installation.ts';
import { course, folderWith, wcf } from '../checker/fixture.ts';
import { answerPath, ownWork, partlyRight, privateCheck, zipOf } from './fixture.ts';

const env = { ...process.env, WCF_TIME_LIMIT: '60', npm_lifecycle_script: '' };
const run = (cwd: string, args: string) =>
  spawnSync(process.execPath, [wcf, ...args.split(' ')], {
    cwd,
    env: { ...env, WCF_COURSE: course.root },
    encoding: 'utf8',
  });

test('grade prints one JSON value, and writes the format that a file name implies', () => {
  const dir = folderWith({ [`ada/${answerPath}`]: ownWork, 'bob.zip': zipOf({ [answerPath]: partlyRight }) });
  const { stdout, status } = run(
    dir,
    'grade --chapter 1 --exercise count-letters ada bob.zip --json --out marks/all.csv',
  );
  expect(status).toBe(0);
  expect(JSON.parse(stdout).submissions).toMatchObject([
    {
      name: 'ada',
      score: 5,
      maxScore: 5,
      exercises: [{ id: 'count-letters', status: 'passed', score: 5, maxScore: 5 }],
    },
    { name: 'bob', score: 3, exercises: [{ status: 'failed', checks: [{ passed: true }, { passed: false }, {}] }] },
  ]);
  expect(readFileSync(join(dir, 'marks/all.csv'), 'utf8')).toContain('\r\nbob,3,5,60,3,,\r\n');
});

test.each([
  ['grade cy', /no folder or zip at cy/],
  ['grade ada --format xls', /table, csv, json, html, gradescope/],
  ['grade ada bob --format gradescope', /one submission/],
  ['grade ada --out bob', /is a folder/],
])('%s is refused', (args, message) => {
  const dir = folderWith({ [`ada/${answerPath}`]: ownWork, [`bob/${answerPath}`]: ownWork });
  expect(run(dir, args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test.skipIf(process.platform === 'win32')('the autograder, laid out as Gradescope does, writes results.json', () => {
  const dir = folderWith({ 'secret/count-letters.test.ts': privateCheck });
  expect(run(dir, 'autograder --checks secret').stdout).toContain('points are 9');
  const zip = readFileSync(join(dir, 'autograder.zip'));
  for (const script of ['setup.sh', 'run_autograder']) {
    const record = zip.indexOf(script, zip.indexOf('PK\x01\x02', zip.lastIndexOf('PK\x03\x04'))) - 46;
    expect(zip.readUInt16LE(record + 40)).toBe(0o100755);
  }
  const files = unzipSync(zip);
  expect(Object.keys(files).filter((name) => name.includes('solutions/'))).toEqual([]);
  const root = folderWith({
    ...Object.fromEntries(Object.entries(files).map(([name, content]) => [`source/${name}`, content])),
    run_autograder: files.run_autograder,
    [`submission/workspace/${answerPath}`]: partlyRight,
  });
  // In place of setup.sh, which needs the network.
  symlinkSync(join(packageRoot, 'node_modules'), join(root, 'source/course/node_modules'));
  chmodSync(join(root, 'run_autograder'), 0o755);
  expect(spawnSync(join(root, 'run_autograder'), { env: { ...env, AUTOGRADER_ROOT: root } }).status).toBe(0);
  const { score, tests } = JSON.parse(readFileSync(join(root, 'results/results.json'), 'utf8'));
  expect(score).toBe(7);
  expect(tests).toMatchObject([
    { number: '1.1', score: 7, max_score: 9, status: 'failed', visibility: 'visible' },
    { visibility: 'after_published', output: '✓ Count finds a q (4/4)' },
  ]);
  expect(tests[0].output).toContain('✗ Count ignores case');
  expect(tests[0].output).not.toContain('finds a q');
});
