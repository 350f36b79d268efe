import { escapeHiddenInLines, ToolError } from '../tools/index.ts';
import { UserError } from '../tutor/user-error.ts';

/** Runs a tool. Its complaints become the command line's, and no service gets to write control codes in them. */
export async function runTool<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Error && !(error instanceof DOMException)) error.message = escapeHiddenInLines(error.message);
    if (error instanceof ToolError)
      throw new UserError(error.message, escapeHiddenInLines(error.nextStep), error.exitStatus);
    throw error;
  }
}
