import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Course, type Exercise, hasSolution, nearestName } from '../catalog/index.ts';
import { Checker, errorText, solutionAnswer } from '../checker/index.ts';
import { listFiles } from '../folders.ts';
import { total } from '../points.ts';
import { UserError } from '../user-error.ts';

/** One file of an instructor's own checks. */
export interface PrivateChecks {
  readonly exercise: Exercise;
  readonly path: string;
  /** What they add to the exercise's points. */
  readonly points: number;
  /** Set when the course's own solution fails one, which may or may not be intended. */
  readonly warning?: string;
}

type Found = Pick<PrivateChecks, 'exercise' | 'path'>;

const suffix = /(\.check|\.test)+\.ts$/;
const layoutAdvice = 'Name each file <exercise>.test.ts or <chapter>/<exercise>/check.test.ts.';

/** The name of each file, or of its folder, says which exercise it is for. */
function find(dir: string, course: Course): Found[] {
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`There is no folder of checks at ${dir}.`, 'Check the path and its spelling.');
  }
  const files = listFiles(dir).filter((file) => suffix.test(file));
  if (files.length === 0) throw new UserError(`There are no checks in ${dir}.`, layoutAdvice);
  return files.map((file) => {
    const path = resolve(dir, file);
    const names = path.replace(suffix, '').split(/[\\/]/).slice(-2);
    const exercise = course.exercises.find(({ id }) => names.includes(id));
    if (exercise) return { exercise, path };
    const ids = course.exercises.map(({ id }) => id);
    const nearest = nearestName(names.findLast((name) => name !== 'check') ?? '', ids);
    const guess = nearest ? `Did you mean ${nearest}? ` : '';
    throw new UserError(`${join(dir, file)} is named after no exercise of this course.`, guess + layoutAdvice);
  });
}

/** Runs a file on the solution, or on the starter in a course without solutions, to learn what it is worth. */
async function tryOut({ exercise, path }: Found, checker: Checker): Promise<PrivateChecks> {
  const isSolved = hasSolution(exercise);
  const trial = await checker.check({ ...exercise, checkFile: path }, solutionAnswer(exercise), { typeCheck: false });
  const { problem, checks } = trial;
  if ((problem && isSolved) || checks.length === 0) {
    const cause = problem ? errorText(problem) : 'it declares no check.';
    throw new UserError(`${path} cannot be used: ${cause}`, 'Mend it: docs/writing-exercises.md describes checks.');
  }
  const failed = isSolved ? checks.find(({ passed }) => !passed) : undefined;
  const warning = failed && `The course's own solution fails "${failed.name}" in ${path}.`;
  return { exercise, path, points: total(checks.map(({ points }) => points)), warning };
}

/**
 * Reads the checks under a folder that are for the graded exercises.
 * @throws UserError when there are none, or one is for no exercise or cannot run: either would spoil every grade.
 */
export async function loadPrivateChecks(
  dir: string,
  course: Course,
  graded: readonly Exercise[],
): Promise<PrivateChecks[]> {
  const files = find(dir, course).filter(({ exercise }) => graded.includes(exercise));
  const checker = new Checker();
  return Promise.all(files.map((file) => tryOut(file, checker))).finally(() => checker.close());
}
