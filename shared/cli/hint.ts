import { asTyped } from '../tutor/as-typed.ts';
import { hasSolution } from '../tutor/catalog/index.ts';
import { renderMarkdown } from '../tutor/screens/markdown.ts';
import { hintPage } from '../tutor/screens/pages.ts';
import { revealHint } from '../tutor/steps.ts';
import type { Context } from './context.ts';

/** `wcf hint`: one more hint, after those already given. */
export default function hint(context: Context, [name]: string[]): void {
  const exercise = context.exercise(name);
  const { id } = exercise;
  const { shown, total } = revealHint(exercise, context.workspace);
  if (context.json) {
    context.printJson({ id, total, hints: shown.map(({ title, text }) => ({ title, text: asTyped(text) })) });
    return;
  }
  const page = [`### ${exercise.title}`, ...shown.map((each, index) => hintPage(each, index, total))].join('\n\n');
  context.print(`${renderMarkdown(page, context.width).join('\n')}\n`);
  if (shown.length < total) context.print(`The next hint: \`wcf hint ${id}\``);
  else context.print(`That was the last hint.${hasSolution(exercise) ? ` Still stuck? \`wcf solution ${id}\`` : ''}`);
}
