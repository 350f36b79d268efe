import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { postSoap } from '../../../shared/testing/http.ts';
import { packageRoot } from '../../../shared/tutor/installation.ts';
import { statusIn, Workspace } from '../../../shared/tutor/workspace/index.ts';
import { course, exercise, folderWith, isRunning, loopThatTellsItsPid, solution, waitFor, wcf } from './fixture.ts';

const service = 'counting/count-letters/service.ts';

function start(args: string[], workspace: string, env = {}) {
  const { VITEST: _, ...inherited } = process.env;
  const child = spawn(process.execPath, args, {
    cwd: packageRoot,
    env: { ...inherited, WCF_COURSE: course.root, WCF_WORKSPACE: workspace, WCF_TIME_LIMIT: '60', ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, status: once(child, 'exit').then(([status]) => status) };
}

function jsonLines(stream) {
  const lines = createInterface({ input: stream })[Symbol.asyncIterator]();
  return async () => JSON.parse((await lines.next()).value);
}

test('check --watch --json prints a verdict for each save, and keeps the progress', async () => {
  const workspace = folderWith();
  const next = jsonLines(start([wcf, 'check', 'count-letters', '--watch', '--json'], workspace).child.stdout);
  expect(await next()).toMatchObject({ exercises: [{ id: 'count-letters', status: 'failed', score: 0, maxScore: 5 }] });
  writeFileSync(join(workspace, service), solution);
  expect((await next()).exercises[0]).toMatchObject({ status: 'passed', score: 5 });
  expect(statusIn(new Workspace(workspace).progress, exercise)).toBe('passed');
});

test('a tutor that is killed leaves neither process nor temporary folder', async () => {
  const { source, started } = loopThatTellsItsPid();
  const temp = folderWith();
  const { child } = start([wcf, 'check', '--all'], folderWith({ [service]: source }), { TMPDIR: temp });
  const pid = await started();
  child.kill('SIGKILL');
  await waitFor(() => !isRunning(pid));
  expect(readdirSync(temp)).toEqual([]);
});

test('serve --any-port --json says where it really listens, and stops cleanly', async () => {
  const { child, status } = start([wcf, 'serve', 'tally', '--any-port', '--json'], folderWith());
  const { endpoints, wsdl } = await jsonLines(child.stdout)();
  expect(endpoints).toEqual([
    { address: expect.not.stringContaining(':8000'), binding: 'basicHttpBinding', contract: 'ITally' },
  ]);
  expect(wsdl).toBeNull();
  const request = '<Length xmlns="http://tempuri.org/"><word>four</word></Length>';
  const { body } = await postSoap(endpoints[0].address, 'http://tempuri.org/ITally/Length', request);
  expect(body).toContain('<LengthResult>4</LengthResult>');
  child.kill('SIGTERM');
  expect(await status).toBe(process.platform === 'win32' ? null : 0);
});

test("vitest itself runs a check file on the learner's copy", async () => {
  const workspace = folderWith({ [service]: solution.replace('.toLowerCase()', '') });
  const vitest = join(packageRoot, 'node_modules/vitest/vitest.mjs');
  const { child } = start([vitest, 'run', 'exercises/01-counting/count-letters', '--reporter=json'], workspace);
  expect(JSON.parse(await text(child.stdout))).toMatchObject({ numPassedTests: 2, numFailedTests: 1 });
  expect(existsSync(join(workspace, 'counting/count-letters/contract.ts'))).toBe(true);
});
