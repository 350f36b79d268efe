import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { quoted } from './as-typed.ts';
import { UserError } from './user-error.ts';

function isOnPath(program: string): boolean {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.some((folder) => ['', '.exe'].some((suffix) => existsSync(join(folder, program + suffix))));
}

function chooseEditor(): string {
  const { VISUAL, EDITOR } = process.env;
  const editor = VISUAL || EDITOR || ['code', 'nano', 'notepad', 'vi'].find(isOnPath);
  if (!editor) throw new UserError('No editor was found.', 'Open the file yourself, or set EDITOR to your editor.');
  return existsSync(editor) ? quoted(editor) : editor;
}

/** Opens a file in the user's editor, which has the terminal until this resolves. */
export async function openInEditor(path: string): Promise<void> {
  const editor = chooseEditor();
  // Through the shell, as EDITOR may hold arguments too.
  const [status] = await once(spawn(`${editor} ${quoted(path)}`, { shell: true, stdio: 'inherit' }), 'exit');
  if (status !== 0) throw new UserError(`The editor (${editor}) failed.`, 'Open the file yourself, or change EDITOR.');
}
