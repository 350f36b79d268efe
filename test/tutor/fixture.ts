import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadCourse, resolveName } from '../../shared/tutor/catalog/index.ts';
import { Workspace } from '../../shared/tutor/workspace/index.ts';
import { scratchFolder } from '../scratch-folder.ts';

export const fixtureCourse = fileURLToPath(new URL('fixture-course', import.meta.url));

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
