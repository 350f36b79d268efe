import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { packageRoot } from '../../shared/tutor/installation.ts';
import { statusIn } from '../../shared/tutor/workspace/index.ts';
import { fixture } from '../tutor/fixture.ts';

/** Makes the child's pipes pass for a terminal, which reports each change of mode, and which = makes larger. */
const pretend = `
  process.stdout.isTTY = process.stdin.isTTY = true;
  process.stdin.setRawMode = (raw) => (process.stdout.write('<raw ' + raw + '>'), process.stdin);
  process.stdin.on('keypress', (key) => key === '=' && Object.assign(process.stdout, { columns: 200, rows: 60 }).emit('resize'));`;
const handedBack = '\u001b[?25h\u001b[?1049l<raw false>';

function startCourse() {
  const made = fixture();
  const args = ['--import', `data:text/javascript,${encodeURIComponent(pretend)}`, join(packageRoot, 'bin', 'wcf.js')];
  const course = { WCF_COURSE: made.course.root, WCF_WORKSPACE: made.workspace.root, WCF_TIME_LIMIT: '60' };
  const child = spawn(process.execPath, args, { env: { ...process.env, ...course, TERM: 'xterm', NO_COLOR: '1' } });
  onTestFinished(() => void child.kill());
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text) => {
    output += text;
  });
  async function see(text: string) {
    await expect.poll(() => output, { timeout: 50_000 }).toContain(text);
    output = output.slice(output.indexOf(text) + text.length);
  }
  return { ...made, child, see, rowsDrawn: () => output.split('\u001b[H').at(-1).split('\r\n').length };
}

test('a newcomer gets to a pass, a save cuts an endless loop short, and q hands the terminal back', async () => {
  const { child, see, hello, mine, workspace } = startCourse();
  await see('Welcome');
  child.stdin.write('\rn');
  await see('Not yet');
  writeFileSync(mine, 'export function say(): string { for (;;); }');
  await see('Checking');
  copyFileSync(join(hello.solutionDir, 'words.ts'), mine);
  await see('Passed');
  const pasted = '\u001b[200~xy\u001b[201~';
  child.stdin.write(`${pasted}q`);
  expect(await once(child, 'exit')).toEqual([0, null]);
  await see(handedBack);
  expect(statusIn(workspace.progress, hello)).toBe('passed');
});

test.skipIf(process.platform === 'win32')('a signal hands the terminal back too', async () => {
  const { child, see } = startCourse();
  await see('Welcome');
  child.kill('SIGTERM');
  await see(handedBack);
});

test('the screen is drawn again when the terminal changes its size', async () => {
  const { child, see, rowsDrawn } = startCourse();
  await see('Welcome');
  child.stdin.write('=');
  await expect.poll(rowsDrawn, { timeout: 50_000 }).toBe(60);
});
