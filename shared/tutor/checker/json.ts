import type { ErrorReport } from '../child/protocol.ts';
import type { CheckResult, Verdict } from './verdict.ts';

export interface CheckJson {
  readonly name: string;
  readonly passed: boolean;
  /** Empty for a check that passed. */
  readonly message: string;
  readonly points: number;
}

/** One exercise, as `wcf check --json` and `wcf grade` print it. */
export interface VerdictJson extends Pick<Verdict, 'id' | 'status' | 'score' | 'maxScore' | 'notes'> {
  readonly checks: readonly CheckJson[];
}

/** An error and its place, as plain text. */
export function errorText({ message, place }: ErrorReport): string {
  return place ? `${place.file}:${place.line}: ${message}` : message;
}

/** Why a check did not pass, as plain text; empty when it did. */
function checkMessage({ passed, failure, output }: CheckResult, { problem }: Verdict): string {
  if (passed) return '';
  if (!failure) return `Not run. ${problem ? errorText(problem) : ''}`.trim();
  const { expected, actual, serviceError } = failure;
  return [
    errorText(failure),
    expected !== undefined && `Expected: ${expected}`,
    actual !== undefined && `Actual: ${actual}`,
    serviceError && `The service threw ${errorText(serviceError)}`,
    output.trim() && `Your code printed:\n${output.trimEnd()}`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** A problem and type errors are listed as failed checks too, so a failed exercise always shows its reason. */
export function verdictJson(verdict: Verdict): VerdictJson {
  const { id, status, score, maxScore, notes, problem, typeErrors } = verdict;
  const failed = (name: string, errors: readonly ErrorReport[]): CheckJson[] =>
    errors.length > 0 ? [{ name, passed: false, message: errors.map(errorText).join('\n'), points: 0 }] : [];
  const checks = [
    ...failed('the code runs to its end', problem ? [problem] : []),
    ...failed('the code passes the type check', typeErrors),
    ...verdict.checks.map((check) => {
      const { name, passed, points } = check;
      return { name, passed, message: checkMessage(check, verdict), points };
    }),
  ];
  return { id, status, score, maxScore, checks, notes };
}
