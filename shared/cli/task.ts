import { join } from 'node:path';
import { asTyped, shownPath } from '../tutor/as-typed.ts';
import type { Exercise } from '../tutor/catalog/index.ts';
import { openInEditor } from '../tutor/editor.ts';
import { renderMarkdown } from '../tutor/screens/markdown.ts';
import type { Context } from './context.ts';

/** Makes the learner's copy, and prints the task, the files to edit and what to type next. */
export function showTask(context: Context, exercise: Exercise): void {
  const { id, title, task, edit } = exercise;
  const dir = context.workspace.prepare(exercise);
  const files = edit.map((file) => join(dir, file));
  if (context.json) {
    context.printJson({ id, title, task: asTyped(task), files });
    return;
  }
  context.print(`${renderMarkdown(`## ${title}\n\n${task}`, context.width).join('\n')}\n`);
  context.print(`Stuck? \`wcf hint ${id}\``);
  for (const file of files) context.print(`Edit   ${shownPath(file)}`);
  context.print(`Then   \`wcf check ${id}\``);
}

/** `wcf task`: goes to an exercise. */
export default async function task(context: Context, [name]: string[], options: { edit?: boolean }): Promise<void> {
  const exercise = context.exercise(name);
  showTask(context, exercise);
  context.workspace.setCurrent(exercise);
  if (options.edit) await openInEditor(join(context.workspace.dirOf(exercise), exercise.edit[0]));
}
