import type { Failure, Place, Problem } from '../child/protocol.ts';
import { total } from '../points.ts';

export interface CheckResult {
  readonly name: string;
  /** 0 for a guard. */
  readonly points: number;
  readonly passed: boolean;
  /** Why it failed. A check that neither passed nor has a failure never ran: the verdict's problem says why. */
  readonly failure?: Failure;
  /** What the learner's code printed during it. */
  readonly output: string;
}

export interface TypeProblem {
  readonly place: Place;
  readonly message: string;
}

/** All that is known about one answer to one exercise. It is plain data, so it can be stored or sent. */
export interface Verdict {
  /** The exercise's id. */
  readonly id: string;
  readonly status: 'passed' | 'failed';
  readonly score: number;
  readonly maxScore: number;
  readonly checks: readonly CheckResult[];
  readonly typeErrors: readonly TypeProblem[];
  /** What kept the checks from running to their end. It scores 0. */
  readonly problem?: Problem;
  /** What the learner's code printed while it loaded. */
  readonly output: string;
  /** Remarks that change no score, such as that a given file was edited. */
  readonly notes: readonly string[];
}

export type Findings = Omit<Verdict, 'status' | 'score'>;

/** The points that the checks alone give: none after a problem or a failed guard. */
function pointsEarned({ checks, problem }: Findings): number {
  if (problem || checks.some(({ points, passed }) => points === 0 && !passed)) return 0;
  return total(checks.filter(({ passed }) => passed).map(({ points }) => points));
}

/** Adds status and score. Only a pass gets full marks, so a type error costs a point when nothing else does. */
export function judge(findings: Findings): Verdict {
  const { checks, typeErrors, problem, maxScore } = findings;
  if (!problem && typeErrors.length === 0 && checks.length > 0 && checks.every(({ passed }) => passed)) {
    return { ...findings, status: 'passed', score: maxScore };
  }
  const earned = pointsEarned(findings);
  return {
    ...findings,
    status: 'failed',
    score: earned < maxScore ? earned : Math.max(total([maxScore, -1]), maxScore / 2),
  };
}
