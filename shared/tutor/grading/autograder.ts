import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, type Zippable, zipSync } from 'fflate';
import { nameIn } from '../../tools/paths.ts';
import type { Course, Exercise } from '../catalog/index.ts';
import { listFiles } from '../folders.ts';
import { packageRoot } from '../installation.ts';
import { readText } from '../text-file.ts';
import { runScript, setupScript } from './autograder-scripts.ts';
import type { PrivateChecks } from './private-checks.ts';

type Entry = [path: string, content: Zippable[string]];

const unix = 3;

const executable = (script: string): Zippable[string] => [strToU8(script), { os: unix, attrs: 0o100755 * 2 ** 16 }];

/** Files and whole folders, each under its own path from `root`. */
function copied(root: string, paths: readonly string[]): Entry[] {
  return paths.flatMap((path) => {
    const inside = listFiles(path).map((file) => join(path, file));
    const files = inside.length > 0 ? inside : [path].filter(existsSync);
    return files.map((file): Entry => [`course/${nameIn(root, file)}`, readFileSync(file)]);
  });
}

/** The package comes built, so its scripts have nothing to do. */
function manifest(): Entry {
  const fields = JSON.parse(readText(join(packageRoot, 'package.json')));
  return ['course/package.json', strToU8(JSON.stringify({ ...fields, scripts: {} }, null, 2))];
}

/**
 * Gradescope's autograder: its two scripts, the built package with the course's exercises, and the private checks.
 * The solutions stay out, so no submission can find them there.
 */
export function buildAutograder(
  course: Course,
  exercises: readonly Exercise[],
  privateChecks: readonly PrivateChecks[],
): Uint8Array {
  const checks = privateChecks.filter(({ exercise }) => exercises.includes(exercise));
  const program = ['bin', 'dist', 'package-lock.json', 'LICENSE'].map((name) => join(packageRoot, name));
  const catalog = [
    ...course.chapters.map(({ dir }) => join(dir, 'README.md')),
    ...course.exercises.map(({ dir }) => dir),
  ];
  const entries: Entry[] = [
    ['setup.sh', executable(setupScript)],
    [
      'run_autograder',
      executable(
        runScript(
          exercises.map(({ id }) => id),
          checks.length > 0,
        ),
      ),
    ],
    manifest(),
    ...copied(packageRoot, program),
    ...copied(course.root, catalog),
    ...checks.map(
      ({ exercise, path }, index): Entry => [
        `checks/${String(index).padStart(3, '0')}/${exercise.id}.test.ts`,
        readFileSync(path),
      ],
    ),
  ];
  return zipSync(Object.fromEntries(entries));
}
