import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Course, type Exercise, starterFiles } from '../catalog/index.ts';
import { decodeText } from '../text-file.ts';
import { adoptEdit } from './copy.ts';
import { writeAtomically } from './files.ts';
import type { Workspace } from './workspace.ts';

/** A starter file that was edited in the course, when the learner's copy was meant. */
export interface StrayEdit {
  readonly exercise: Exercise;
  readonly file: string;
  readonly path: string;
}

function git(folder: string, ...args: string[]): Buffer {
  return execFileSync('git', ['--no-optional-locks', ...args], { cwd: folder, stdio: ['ignore', 'pipe', 'ignore'] });
}

function changedPaths({ root }: Course): string[] {
  if (!existsSync(join(root, '.git'))) return [];
  try {
    const names = git(root, 'diff', '--name-only', '--diff-filter=M', '-z', 'HEAD', '--', 'exercises');
    return names
      .toString()
      .split('\0')
      .filter(Boolean)
      .map((name) => resolve(root, name));
  } catch {
    return []; // Without a working git there is no original to compare with.
  }
}

/** The starter files that differ from the last commit. A course that is no git checkout has none. */
export function findStrayEdits(course: Course): StrayEdit[] {
  const changed = changedPaths(course);
  if (changed.length === 0) return [];
  return course.exercises
    .flatMap((exercise) => starterFiles(exercise).map((file) => ({ exercise, file, path: join(exercise.dir, file) })))
    .filter(({ path }) => changed.includes(path));
}

/** Moves an edit to the learner's copy and restores the starter. Returns the backup of what the copy held, if any. */
export function moveStrayEdit({ exercise, file, path }: StrayEdit, workspace: Workspace): string | undefined {
  const original = git(exercise.dir, 'cat-file', '--filters', `HEAD:./${file}`);
  workspace.prepare(exercise);
  const backup = adoptEdit(workspace.copyOf(exercise), file, readFileSync(path), decodeText(original));
  writeAtomically(path, original);
  return backup;
}
