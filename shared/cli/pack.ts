import { basename } from 'node:path';
import { counted } from '../runtime/wording.ts';
import { quoted, shownPath } from '../tutor/as-typed.ts';
import { buildStudentPackage } from '../tutor/authoring/index.ts';
import { selectChapters } from '../tutor/catalog/index.ts';
import { UserError } from '../tutor/user-error.ts';
import { writeAtomically } from '../tutor/workspace/index.ts';
import type { Context } from './context.ts';
import { type ChapterOptions, destination } from './destination.ts';

/** `wcf pack`: makes the package that students install. */
export default function pack(context: Context, _args: string[], options: ChapterOptions): void {
  const file = destination(options.out ?? 'wcf-workshop-student.tgz');
  if (!/\.(tgz|tar\.gz)$/i.test(file)) {
    throw new UserError(`npm would not take "${options.out}" for a package.`, 'Give --out a name that ends in .tgz.');
  }
  const chapters = selectChapters(context.course, options.chapter);
  writeAtomically(file, buildStudentPackage(context.course, chapters));
  context.print(
    `Wrote ${shownPath(file)}: ${counted(chapters.length, 'chapter')}, without solutions or teaching notes.`,
  );
  // These are the students' commands, so they are not rewritten for the way this tutor was started.
  const steps = [
    `npm install --global ${quoted(`./${basename(file)}`)}`,
    'wcf init my-work',
    'cd my-work',
    'npm start',
  ];
  if (context.json) context.printJson({ file, chapters: chapters.map(({ id }) => id) });
  else process.stdout.write(`Students download it, then type:\n${steps.map((step) => `  ${step}\n`).join('')}`);
}
