import { printable, ToolError } from '../tools/index.ts';
import { UserError } from '../tutor/user-error.ts';

/** Lines of text that may hold a service's words, made harmless for the terminal. */
export function harmless(text: string): string {
  return text.split('\n').map(printable).join('\n');
}

/** Runs a tool. Its complaints become the command line's, and no service gets to write control codes in them. */
export async function runTool<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Error && !(error instanceof DOMException)) error.message = harmless(error.message);
    if (error instanceof ToolError) throw new UserError(error.message, harmless(error.nextStep), error.exitStatus);
    throw error;
  }
}
