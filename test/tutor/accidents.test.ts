// The accidents that workspace.test.ts imitates, made to happen to real processes.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { readText } from '../../shared/tutor/text-file.ts';
import { statusIn } from '../../shared/tutor/workspace/index.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { fixture } from './fixture.ts';

const WRITER = ['--import', 'tsx', fileURLToPath(new URL('writer.ts', import.meta.url))];

function startWriter(...args: string[]) {
  const child = spawn(process.execPath, [...WRITER, ...args], { stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, lines: createInterface(child.stdout), exited: once(child, 'exit') };
}

function textsUnder(root: string, name: string): string[] {
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith(name));
  return paths.map((path) => readFileSync(join(root, path), 'utf8'));
}

test('kill -9 in the middle of saves and resets loses no edit and no result', async () => {
  const { course, workspace, warnings, hello } = fixture();
  const stored: string[] = [];
  for (const round of [1, 2, 3, 4]) {
    const { child, lines, exited } = startWriter('churn', course.root, workspace.root, `round${round}`);
    for await (const count of lines) {
      stored.push(`round${round}-${count}`);
      if (Number(count) === 2 * round) setTimeout(() => child.kill('SIGKILL'), round);
    }
    expect(await exited).not.toEqual([0, null]);
    workspace.prepare(hello);
    expect(Object.keys(workspace.progress.exercises)).toEqual(expect.arrayContaining(stored));
    // The next round writes over the copy, as the learner would, so only now is the last edit sure to be there.
    const last = stored.pop();
    const kept = textsUnder(workspace.root, 'words.ts');
    expect(kept).toEqual(expect.arrayContaining([...stored, last].map((id) => `// edit ${id}`)));
  }
  expect(stored.length).toBeGreaterThanOrEqual(20);
  expect(warnings).toEqual([]);
});

test('tutors that save as fast as they can lose none of the results', async () => {
  const { course, workspace } = fixture();
  const writers = ['a', 'b', 'c'].map((name) => startWriter('race', course.root, workspace.root, name));
  await Promise.all(writers.map(({ lines }) => once(lines, 'line')));
  for (const { child } of writers) child.stdin.end('go');
  await Promise.all(writers.map(({ exited }) => exited));
  expect(Object.keys(workspace.progress.exercises)).toHaveLength(120);
});

/** Runs a program that has a disk of 256 KB at a folder. The mount is its own, and goes with it. */
function onTinyDisk(folder: string, ...command: string[]) {
  const script = 'mount -t tmpfs -o size=256k tiny "$0" && exec "$@"';
  return spawnSync('unshare', ['--map-root-user', '--mount', 'sh', '-c', script, folder, ...command], {
    encoding: 'utf8',
  });
}

test('a disk that is really full loses nothing, and the work goes on once there is room', ({ skip }) => {
  const disk = scratchFolder();
  skip(onTinyDisk(disk, 'true').status !== 0, 'This system lets no user mount a small disk.');
  const { stdout, stderr } = onTinyDisk(disk, process.execPath, ...WRITER, 'fillTheDisk', fixture().course.root, disk);
  expect(stdout, stderr).not.toBe('');
  expect(JSON.parse(stdout)).toEqual({
    whileFull: {
      filling: 'ENOSPC',
      reset: 'ENOSPC',
      warnings: [expect.stringContaining('could not be saved')],
      code: '// my work',
      saved: ['before'],
    },
    backup: '// my work',
    saved: ['before', 'during', 'after', 'say-hello'],
  });
});

test('whichever byte of the progress file is damaged or last, the code is unharmed and progress can be saved', () => {
  const { workspace, hello, mine } = fixture();
  workspace.prepare(hello);
  writeFileSync(mine, '// my work');
  workspace.recordResult(hello, { status: 'passed', score: 2 });
  const path = join(workspace.root, '.wcf', 'progress.json');
  const good = Buffer.from(readText(path).trimEnd());
  for (let at = 0; at < good.length; at += 7) {
    for (const damaged of [good.subarray(0, at), Buffer.from(good).fill(0, at, at + 1)]) {
      writeFileSync(path, damaged);
      workspace.prepare(hello);
      workspace.recordResult(hello, { status: 'failed', score: 1 });
      expect([statusIn(workspace.progress, hello), readText(mine)]).toEqual(['failed', '// my work']);
      expect(textsUnder(workspace.root, 'progress.json')).toContain(damaged.toString());
    }
  }
});
