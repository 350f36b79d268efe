import { type Chapter, type Course, type Exercise, findExercise } from '../catalog/index.ts';
import type { Progress } from './progress.ts';

export type Status = 'todo' | 'failed' | 'passed';

/** The exercise's last verdict; `todo` before its first. */
export function statusIn(progress: Progress, exercise: Exercise): Status {
  const status = progress.exercises[exercise.id]?.status;
  return status === 'passed' || status === 'failed' ? status : 'todo';
}

/** The first exercise not passed, looking from the one that was open last and then from the start. */
export function firstUnpassed(course: Course, progress: Progress): Exercise | undefined {
  const isUnpassed = (exercise: Exercise): boolean => statusIn(progress, exercise) !== 'passed';
  const current = progress.current ? findExercise(course, ({ id }) => id === progress.current) : undefined;
  if (!current) return findExercise(course, isUnpassed);
  if (isUnpassed(current)) return current;
  const { exercises } = course;
  return [...exercises.slice(exercises.indexOf(current)), ...exercises].find(isUnpassed);
}

/** Whether every exercise of the chapter has passed. */
export function isSolved(progress: Progress, chapter: Chapter): boolean {
  return chapter.exercises.every((exercise) => statusIn(progress, exercise) === 'passed');
}
