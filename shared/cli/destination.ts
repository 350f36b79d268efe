import { resolve } from 'node:path';
import { isInInstallation } from '../tutor/installation.ts';
import { UserError } from '../tutor/user-error.ts';

/** The options of the commands that make something from chosen chapters. */
export interface ChapterOptions {
  readonly chapter?: readonly string[];
  readonly out?: string;
}

/** The absolute path of what a command is to write. An installed package is never written to. */
export function destination(typed: string): string {
  const path = resolve(typed);
  if (!isInInstallation(path)) return path;
  throw new UserError(
    `${path} is inside the installed package, which an update replaces.`,
    'Choose a place of your own.',
  );
}
