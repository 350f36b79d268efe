import { asTyped } from '../tutor/as-typed.ts';
import { renderMarkdown } from '../tutor/screens/markdown.ts';
import type { Context } from './context.ts';

/** `wcf lesson`: a chapter's lesson, paged at a terminal and whole elsewhere. */
export default async function lesson(context: Context, [name]: string[]): Promise<void> {
  const chapter = context.chapter(name);
  const { id, title, lesson, exercises } = chapter;
  if (context.json) return context.printJson({ id, title, lesson: asTyped(lesson) });
  if (context.interactive) {
    const { runTutor } = await import('../tutor/loop/index.ts');
    await runTutor(context.course, context.workspace, { type: 'lesson', chapter });
  } else {
    context.print(`${renderMarkdown(lesson, context.width).join('\n')}\n`);
  }
  if (exercises[0]) context.print(`The first exercise: \`wcf task ${exercises[0].id}\``);
}
