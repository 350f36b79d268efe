/** What a gradebook says about the class as a whole. */
import type { Chapter, Exercise } from '../catalog/index.ts';
import { total } from '../points.ts';
import { type ExerciseGrade, type Gradebook, percent, type SubmissionGrade } from './model.ts';

export interface FailedCheck {
  readonly exercise: Exercise;
  readonly name: string;
  readonly failures: number;
  /** How many attempted the exercise. */
  readonly attempts: number;
}

export const outcomeWords = {
  passed: 'passed',
  failed: 'failed checks',
  stopped: 'stopped',
  untouched: 'not attempted',
  missing: 'missing',
} as const;

export const isAttempt = ({ outcome }: ExerciseGrade): boolean => outcome !== 'missing' && outcome !== 'untouched';

export function chaptersOf({ exercises }: Gradebook): Chapter[] {
  return [...new Set(exercises.map(({ chapter }) => chapter))];
}

export function chapterScore(book: Gradebook, { exercises }: SubmissionGrade, chapter: Chapter): number {
  return total(exercises.filter((_, index) => book.exercises[index]?.chapter === chapter).map(({ score }) => score));
}

/** Every student's grade for one exercise. */
export function gradesFor({ exercises, submissions }: Gradebook, exercise: Exercise): ExerciseGrade[] {
  const index = exercises.indexOf(exercise);
  return submissions.flatMap((submission) => submission.exercises[index] ?? []);
}

/** Of the submissions' percentages. */
export function averages({ submissions }: Gradebook): { mean: number; median: number } {
  const sorted = submissions.map(percent).sort((a, b) => a - b);
  const middle = sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1);
  const meanOf = (values: number[]): number => percent({ score: total(values), maxScore: 100 * values.length });
  return { mean: meanOf(sorted), median: meanOf(middle) };
}

/** The most failed first. Only checks that judged an attempt count, as the others say nothing of what was misunderstood. */
export function failedChecks(book: Gradebook): FailedCheck[] {
  const failed = book.exercises.flatMap((exercise) => {
    const attempts = gradesFor(book, exercise).filter(isAttempt);
    const failures = new Map<string, number>();
    for (const { checks, outcome } of attempts) {
      const judged = outcome === 'stopped' ? checks.slice(0, 1) : checks;
      for (const { name, passed } of judged) if (!passed) failures.set(name, (failures.get(name) ?? 0) + 1);
    }
    return [...failures].map(([name, count]) => ({ exercise, name, failures: count, attempts: attempts.length }));
  });
  return failed.sort((a, b) => b.failures - a.failures);
}

/** What is flagged about one student's answer to one exercise, as a phrase. */
export function flagFor({ matches }: Gradebook, name: string, exercise: string): string | undefined {
  const match = matches.find((each) => each.exercise === exercise && each.names.includes(name));
  if (!match) return undefined;
  if (match.with === 'solution') return 'identical to the solution';
  const others = match.names.filter((other) => other !== name);
  return `identical to ${others.slice(0, 3).join(', ')}${others.length > 3 ? ` and ${others.length - 3} more` : ''}`;
}

/** What an instructor should look at in a submission: all that may have cost points, apart from failed checks. */
export function concernsOf({ problem, notes, exercises }: SubmissionGrade): string[] {
  if (problem) return [problem];
  const ofExercises = exercises
    .filter((grade) => isAttempt(grade) && grade.status === 'failed')
    .flatMap(({ id, reason, notes }) => [...(reason ? [reason] : []), ...notes].map((text) => `${id}: ${text}`));
  return [...notes, ...ofExercises].map((text) => text.replace(/\s+/g, ' '));
}
