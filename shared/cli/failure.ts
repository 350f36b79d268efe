import { codeOf, messageOf } from '../runtime/errors.ts';
import { asTyped } from '../tutor/as-typed.ts';
import { UserError } from '../tutor/user-error.ts';

const notWritable = 'Check its permissions, or choose another folder.';

const adviceByCode: Readonly<Record<string, string>> = {
  ENOSPC: 'The disk is full. No file was left half written; free some space and try again.',
  EDQUOT: 'Your disk quota is used up. No file was left half written; free some space and try again.',
  EACCES: notWritable,
  EPERM: notWritable,
  EROFS: notWritable,
  ENOENT: 'Check the path and its spelling.',
  ENOTDIR: 'A file stands where a folder is needed. Check the path, or move that file away.',
  EEXIST: 'A file stands where a folder is needed. Check the path, or move that file away.',
  EISDIR: 'A folder stands where a file is needed. Check the path, or move that folder away.',
};

/** Says what went wrong and what to do next, on standard error, and returns the exit status. */
export function reportFailure(error: unknown): number {
  const advice = error instanceof UserError ? error.nextStep : adviceByCode[codeOf(error) ?? ''];
  const kind = error instanceof Error && /Exception$/.test(error.name) ? `${error.name}: ` : '';
  const cause = process.env.WCF_DEBUG && error instanceof Error ? error.stack : `${kind}${messageOf(error)}`;
  process.stderr.write(`${asTyped([cause, advice].filter(Boolean).join('\n'))}\n`);
  if (error instanceof UserError) return error.exitStatus;
  return advice ? 2 : 1;
}

/** Keeps stack traces from the user, and ends quietly when the reader of our output, such as `head`, has had enough. */
export function guardProcess(): void {
  process.on('uncaughtException', (error) => process.exit(reportFailure(error)));
  process.stdout.on('error', (error) => process.exit(codeOf(error) === 'EPIPE' ? undefined : reportFailure(error)));
  process.stderr.on('error', () => {});
}
