import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { vi } from 'vitest';
import { getReady } from '../../../scripts/ready.js';
import { loadCourse } from '../../../shared/tutor/catalog/index.ts';
import { readText } from '../../../shared/tutor/text-file.ts';
import { scratchFolder } from '../../scratch-folder.ts';

await getReady();

export const course = loadCourse(fileURLToPath(new URL('course', import.meta.url)));
export const exercise = course.exercises[0];
export const sample = course.samples[0];
export const solution = readText(join(exercise.solutionDir, 'service.ts'));
export const wcf = fileURLToPath(new URL('../../../bin/wcf.js', import.meta.url));

/** A temporary folder with these files, on top of a copy of `base`. Its path has a space in it. */
export function folderWith(files: Record<string, string | Uint8Array> = {}, base?: string) {
  const dir = scratchFolder();
  if (base) cpSync(base, dir, { recursive: true });
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, file)), { recursive: true });
    writeFileSync(join(dir, file), content);
  }
  return dir;
}

/** The solution, with a statement at the start of its operation, on line 3. */
export const solutionThatFirst = (statement: string) => solution.replace('    return', `    ${statement}\n    return`);

/** A process that was killed after its parent may linger as a zombie where nothing reaps it, as in a container. */
export function isRunning(pid: number) {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !/\) Z /.test(readText(`/proc/${pid}/stat`));
  } catch {
    return false;
  }
}

export const waitFor = <T>(probe: () => T) => vi.waitUntil(probe, { timeout: 60_000, interval: 20 });

/** An answer that loops for ever, and a way to wait until it does and learn the id of its process. */
export function loopThatTellsItsPid() {
  const file = join(folderWith({ pid: '' }), 'pid');
  const tell = `(await import('node:fs')).writeFileSync(${JSON.stringify(file)}, String(process.pid));`;
  return { source: `${solution}${tell}\nfor (;;);`, started: () => waitFor(() => Number(readText(file))) };
}
