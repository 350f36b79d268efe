import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { getReady } from '../../scripts/ready.js';
import { scratchFolder } from '../scratch-folder.ts';

await getReady();
const launcher = fileURLToPath(new URL('../../bin/wcf.js', import.meta.url));

function whoAmI(options: string[], WCF_PASSWORD?: string) {
  const args = [launcher, 'call', 'secure-calculator', 'WhoAmI', '--workspace', scratchFolder(), ...options];
  return new Promise((resolve) => {
    const child = execFile(process.execPath, args, { env: { ...process.env, WCF_PASSWORD } }, (_, stdout, stderr) =>
      resolve({ status: child.exitCode, stdout, stderr }),
    );
  });
}

test("wcf call logs in to secure-calculator with the lesson's passwords, and prints none of them", async () => {
  const [ada, charles, wrong] = await Promise.all([
    whoAmI(['--user', 'ada', '--password', 'analytical-engine', '--endpoint', 'ws-username', '--trace']),
    whoAmI(['--user', 'charles'], 'difference-engine'),
    whoAmI(['--user', 'ada', '--password', 'difference-engine', '--trace']),
  ]);
  expect(ada).toMatchObject({ status: 0, stdout: '"ada"\n', stderr: expect.stringContaining('********') });
  expect(charles).toMatchObject({ status: 0, stdout: '"charles"\n' });
  expect(wrong).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('401') });
  expect(JSON.stringify([ada, wrong])).not.toMatch(/-engine|Basic \w{12}/);
});
