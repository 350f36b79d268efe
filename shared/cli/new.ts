import { shownPath } from '../tutor/as-typed.ts';
import { addExercise } from '../tutor/authoring/index.ts';
import { resolveName } from '../tutor/catalog/index.ts';
import type { Context } from './context.ts';

/** `wcf new`: adds a working exercise to a chapter, for its author to rewrite. */
export default function newExercise(context: Context, [chapterName = '', id = '']: string[]): void {
  const { course } = context;
  const chapter = resolveName(course, chapterName, 'chapter');
  const { dir, solutionDir } = addExercise(course, chapter, id);
  context.print(`Added ${id} to chapter ${chapter.number}: a small, complete exercise for you to rewrite.`);
  context.print(`  Task, starter, hints and checks  ${shownPath(dir)}`);
  context.print(`  Solution and known mistakes      ${shownPath(solutionDir)}`);
  context.print(`Prove it after each change with \`wcf verify ${id}\`.`);
  if (context.json) context.printJson({ id, dir, solutionDir });
}
