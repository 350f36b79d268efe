import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Course, type Exercise, starterFiles } from '../catalog/index.ts';
import { decodeText, readText } from '../text-file.ts';
import { adoptEdit, readRecord } from './copy.ts';
import { writeAtomically } from './files.ts';
import type { Workspace } from './workspace.ts';

/** A starter file that was edited in the course, when the learner's copy was meant. */
export interface StrayEdit {
  readonly exercise: Exercise;
  readonly file: string;
  readonly path: string;
  /** The starter as it should be. */
  original(): Uint8Array;
}

function git(folder: string, ...args: string[]): Buffer {
  return execFileSync('git', ['--no-optional-locks', ...args], { cwd: folder, stdio: ['ignore', 'pipe', 'ignore'] });
}

/** The starter files that differ from the last commit; undefined when git cannot tell. */
function editsSinceCommit(course: Course): StrayEdit[] | undefined {
  if (!existsSync(join(course.root, '.git'))) return undefined;
  let names: string;
  try {
    names = git(course.root, 'diff', '--name-only', '--diff-filter=M', '-z', 'HEAD', '--', 'exercises').toString();
  } catch {
    return undefined;
  }
  if (!names) return [];
  const changed = new Set(names.split('\0').map((name) => resolve(course.root, name)));
  return course.exercises.flatMap((exercise) =>
    starterFiles(exercise)
      .map((file) => {
        const original = (): Uint8Array => git(exercise.dir, 'cat-file', '--filters', `HEAD:./${file}`);
        return { exercise, file, path: join(exercise.dir, file), original };
      })
      .filter(({ path }) => changed.has(path)),
  );
}

/** Unpacking an update writes the task along with the starter, whereas an edit leaves the starter the newer. */
function editsSinceHandOut(exercise: Exercise, workspace: Workspace): StrayEdit[] {
  const unpacked = statSync(join(exercise.dir, 'README.md')).mtimeMs + 5000;
  return [...readRecord(workspace.copyOf(exercise))].flatMap(([file, text]) => {
    const path = join(exercise.dir, file);
    const isEdited = existsSync(path) && statSync(path).mtimeMs > unpacked && readText(path) !== text;
    return isEdited ? [{ exercise, file, path, original: () => Buffer.from(text) }] : [];
  });
}

/** The edited starters. Ask before preparing a copy: without git, what was handed out is the only original. */
export function findStrayEdits(course: Course, workspace: Workspace): StrayEdit[] {
  return editsSinceCommit(course) ?? course.exercises.flatMap((exercise) => editsSinceHandOut(exercise, workspace));
}

/** Moves an edit to the learner's copy and restores the starter. Returns the backup of what the copy held, if any. */
export function moveStrayEdit(edit: StrayEdit, workspace: Workspace): string | undefined {
  const { exercise, file, path } = edit;
  const original = edit.original();
  workspace.prepare(exercise);
  const backup = adoptEdit(workspace.copyOf(exercise), file, readFileSync(path), decodeText(original));
  writeAtomically(path, original);
  return backup;
}
