import { counted } from '../runtime/wording.ts';
import { quoted, shownPath } from '../tutor/as-typed.ts';
import { copyCourse } from '../tutor/authoring/index.ts';
import { isOwnCourse, loadCourse, selectChapters } from '../tutor/catalog/index.ts';
import { packageRoot } from '../tutor/installation.ts';
import type { Context } from './context.ts';
import { type ChapterOptions, destination } from './destination.ts';

/** `wcf course`: copies chapters into a folder of the instructor's own, which is then the course for commands run in it. */
export default function course(context: Context, [folder = '.']: string[], options: ChapterOptions): void {
  const root = destination(folder);
  const existed = isOwnCourse(root);
  const isSource = existed && context.course.root === root;
  const from = isSource ? loadCourse(packageRoot) : context.course;
  const chapters = existed && !options.chapter ? [] : selectChapters(from, options.chapter);
  const added = copyCourse(from, chapters, root);

  if (context.json) {
    context.printJson({ course: root, added: added.map(({ id }) => id) });
  } else if (existed) {
    context.print(`Added ${counted(added.length, 'chapter')} to your course in ${root}`);
    context.print('What it held is unchanged, and its `npm start` runs this installation.');
  } else {
    context.print(`Made a course of ${counted(added.length, 'chapter')} in ${root}`);
    context.print('It is yours to edit, and commands typed in that folder work on it:');
    const steps = [`new ${added[0]?.number} my-exercise`, 'verify', 'handouts --out handouts', 'pack'];
    context.print([`  cd ${quoted(shownPath(root))}`, ...steps.map((step) => `  npm start -s -- ${step}`)].join('\n'));
  }
}
