import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { loadCourse, resolveName } from '../../shared/tutor/catalog/index.ts';
import { Workspace } from '../../shared/tutor/workspace/index.ts';

export const fixtureCourse = fileURLToPath(new URL('fixture-course', import.meta.url));

/** A folder outside the checkout, with a space in its path, that goes when the test ends. */
export function scratchFolder() {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'wcf test ')));
  // On Windows a database that libsql still holds cannot be removed, which is no fault of the test.
  onTestFinished(() => rm(folder, { recursive: true, force: true }).catch(() => {}));
  return folder;
}

/** A copy of the fixture course that a test may change, and a workspace beside it. */
export function fixture() {
  const folder = scratchFolder();
  cpSync(fixtureCourse, join(folder, 'course'), { recursive: true });
  const course = loadCourse(join(folder, 'course'));
  const warnings: string[] = [];
  const workspace = new Workspace(join(folder, 'my work'), (text) => warnings.push(text));
  const hello = resolveName(course, 'say-hello', 'exercise');
  const starter = join(hello.dir, 'words.ts');
  const mine = join(workspace.dirOf(hello), 'words.ts');
  return { folder, course, workspace, warnings, hello, starter, mine };
}

/** Makes a folder a git checkout of what it holds. */
export function commitAll(cwd: string) {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Add the course']]) {
    execFileSync('git', args, { cwd, stdio: 'ignore' });
  }
}
