import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { packageRoot } from '../../shared/tutor/installation.ts';
import { readText } from '../../shared/tutor/text-file.ts';
import { scratchFolder } from '../scratch-folder.ts';

/** A fresh clone of the launcher, around a one-line command, with a chatty stand-in for npm that fails while offline. */
function freshClone() {
  const root = scratchFolder();
  for (const path of ['bin', 'scripts', 'shared/tutor/lock.js', 'tsconfig.json']) {
    cpSync(join(packageRoot, path), join(root, path), { recursive: true });
  }
  for (const part of ['cli', 'runtime', 'testing', 'tools', 'tools/site']) {
    mkdirSync(join(root, 'shared', part));
    writeFileSync(join(root, 'shared', part, 'index.ts'), 'export {};');
  }
  writeFileSync(join(root, 'package.json'), JSON.stringify({ type: 'module', dependencies: { esbuild: '*' } }));
  const npm = join(root, 'npm-cli.js');
  writeFileSync(
    npm,
    `import fs from 'node:fs';
    console.log('added 1 package');
    if (process.env.OFFLINE) process.exit(1);
    fs.appendFileSync('npm.log', 'installed ');
    fs.symlinkSync(${JSON.stringify(join(packageRoot, 'node_modules'))}, 'node_modules', 'junction');`,
  );
  const pull = (word: string) =>
    writeFileSync(join(root, 'shared', 'cli', 'main.ts'), `export const main = (): void => console.log('${word}');`);
  const start = (env = {}) =>
    promisify(execFile)(process.execPath, [join(root, 'bin', 'wcf.js')], {
      env: { ...process.env, npm_execpath: npm, ...env },
    });
  pull('first');
  return { root, pull, start };
}

test('two starts at once install once, keep off standard output, and redo a stale build', async () => {
  const { root, pull, start } = freshClone();
  expect((await Promise.all([start(), start()])).map(({ stdout }) => stdout)).toEqual(['first\n', 'first\n']);
  pull('second');
  expect(await start()).toEqual({ stdout: 'second\n', stderr: '' });
  expect(readText(join(root, 'npm.log'))).toBe('installed ');
});

test('a failed installation says what to do, and the next start recovers', async () => {
  const { start } = freshClone();
  const stderr = expect.stringContaining('Check your connection');
  await expect(start({ OFFLINE: '1' })).rejects.toMatchObject({ code: 2, stdout: '', stderr });
  expect((await start()).stdout).toBe('first\n');
});
