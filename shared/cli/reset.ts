import { shownPath } from '../tutor/as-typed.ts';
import { resolveName } from '../tutor/catalog/index.ts';
import { editedFiles } from '../tutor/workspace/index.ts';
import type { Context } from './context.ts';

/** `wcf reset`: starts an exercise, or a sample that was played with, over. Edits go to a backup. */
export default async function reset(context: Context, [name]: string[]): Promise<void> {
  const { course, workspace } = context;
  const item =
    name === undefined || name === '.' ? context.recentExercise() : resolveName(course, name, 'exercise', 'sample');
  const copy = workspace.copyOf(item);
  const isEdited = editedFiles(copy).length > 0;
  if (isEdited && !(await context.confirm(`Start ${item.id} over? Your files will be kept in a backup.`))) return;
  const backup = workspace.reset(item);
  if (context.json) return context.printJson({ id: item.id, dir: copy.to, backup: backup ?? null });
  if (backup) context.print(`Your version is kept in ${shownPath(backup)}`);
  context.print(`A fresh copy is in ${shownPath(copy.to)}`);
}
