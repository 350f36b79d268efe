import type { Exercise } from '../catalog/index.ts';
import type { CheckJson, VerdictJson } from '../checker/index.ts';

/** What became of an exercise. Code that is `stopped` did not load, misbehaved, or could not be read. */
export type Outcome = 'passed' | 'failed' | 'stopped' | 'untouched' | 'missing';

export interface CheckGrade extends CheckJson {
  /** It is one of the instructor's own. */
  readonly private?: true;
}

export interface ExerciseGrade extends VerdictJson {
  readonly checks: readonly CheckGrade[];
  readonly outcome: Outcome;
  /** Why it scores 0 whatever its checks gave. */
  readonly reason?: string;
}

/** An answer that is the same as the solution or as another student's, apart from white space. It changes no score. */
export interface Match {
  readonly exercise: string;
  readonly with: 'solution' | 'one another';
  readonly names: readonly string[];
}

export interface SubmissionGrade {
  readonly name: string;
  readonly score: number;
  readonly maxScore: number;
  readonly exercises: readonly ExerciseGrade[];
  readonly source: string;
  /** Why nothing in it could be graded. */
  readonly problem?: string;
  readonly notes: readonly string[];
}

export interface Gradebook {
  /** What was graded, in the order of each submission's `exercises`. */
  readonly exercises: readonly Exercise[];
  readonly submissions: readonly SubmissionGrade[];
  readonly matches: readonly Match[];
  /** How many distinct answers were run. */
  readonly runs: number;
  readonly seconds: number;
}

export function percent({ score, maxScore }: { score: number; maxScore: number }): number {
  return maxScore > 0 ? Math.round((score / maxScore) * 1000) / 10 : 0;
}
