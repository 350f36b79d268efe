import { UserError } from '../tutor/user-error.ts';

/** The value of `--port`. */
export function portIn(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new UserError(`'${text}' is not a port.`, 'Give --port a number from 0 to 65535.');
}
