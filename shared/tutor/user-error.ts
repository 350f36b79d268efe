import { messageOf } from '../runtime/errors.ts';

/** A problem that the user can mend. The command line prints it without a stack trace. */
export class UserError extends Error {
  override name = 'UserError';
  /** What to do about it. A `wcf …` command in backticks is rewritten for the way the tutor was started. */
  readonly nextStep: string | undefined;
  /** 1 when a check or a call failed, 2 when the input was wrong. */
  readonly exitStatus: 1 | 2;

  constructor(message: string, nextStep?: string, exitStatus: 1 | 2 = 2) {
    super(message);
    this.nextStep = nextStep;
    this.exitStatus = exitStatus;
  }

  /** Goes by shape, because the command's start is bundled apart from the rest, with its own copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && 'nextStep' in value && 'exitStatus' in value;
  }
}

/** The message of anything that was thrown, and on a line of its own the next step, if it has one. */
export function explanationOf(error: unknown): string {
  return error instanceof UserError && error.nextStep ? `${error.message}\n${error.nextStep}` : messageOf(error);
}
