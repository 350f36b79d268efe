/** What `wcf grade` and `wcf autograder` have in common: the choice of what counts, and the file to write. */
import { accessSync, constants, mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Exercise, resolveName, selectChapters, selectExercises } from '../tutor/catalog/index.ts';
import { loadPrivateChecks, type PrivateChecks } from '../tutor/grading/index.ts';
import { UserError } from '../tutor/user-error.ts';
import type { Context } from './context.ts';

export interface AssignmentOptions {
  readonly chapter?: readonly string[];
  readonly exercise?: readonly string[];
  readonly checks?: string;
  readonly out?: string;
}

/** The named chapters and exercises, or else the whole course. */
export function chosenExercises(
  { course }: Context,
  { chapter = [], exercise = [] }: AssignmentOptions,
): readonly Exercise[] {
  const ids = [
    ...(chapter.length > 0 ? selectChapters(course, chapter) : []),
    ...exercise.flatMap((list) => list.split(',')).map((name) => resolveName(course, name, 'exercise')),
  ].map(({ id }) => id);
  const exercises = ids.length > 0 ? selectExercises(course, ids) : course.exercises;
  if (exercises.length === 0) throw new UserError('There is no exercise to grade.', '`wcf list` shows what there is.');
  return exercises;
}

export async function chosenChecks(
  context: Context,
  { checks: dir }: AssignmentOptions,
  exercises: readonly Exercise[],
): Promise<PrivateChecks[]> {
  if (dir === undefined) return [];
  const checks = await loadPrivateChecks(dir, context.course, exercises);
  if (checks.length === 0) context.warn(`None of the checks in ${dir} is for an exercise that is graded.`);
  for (const { warning } of checks) if (warning) context.warn(warning);
  return checks;
}

/** Fails now, and not after an hour's grading, if the file cannot be written. */
export function prepareOutput(path: string): void {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`${path} is a folder.`, 'Give --out the name of a file.');
  }
  mkdirSync(dirname(path), { recursive: true });
  accessSync(dirname(path), constants.W_OK);
}
