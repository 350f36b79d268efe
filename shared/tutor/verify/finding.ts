import { UserError } from '../user-error.ts';

/** Something wrong with the course, and how to mend it. */
export interface Finding {
  readonly file: string;
  readonly line?: number;
  readonly problem: string;
  readonly fix: string;
  /** More to read, such as the verdict on a solution that fails. */
  readonly detail?: string;
}

/** A finding when the condition holds, for spreading into a list. */
export function when(condition: unknown, file: string, problem: string, fix: string): Finding[] {
  return condition ? [{ file, problem, fix }] : [];
}

/** Runs one part of the proof. A file that breaks its format is a finding, so the other parts still run. */
export async function tolerantly(file: string, part: () => Finding[] | Promise<Finding[]>): Promise<Finding[]> {
  try {
    return await part();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return [{ file, problem: error.message.replace(`${file}: `, ''), fix: error.nextStep ?? 'Mend that file.' }];
  }
}
