import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { counted } from '../runtime/wording.ts';
import { isWithin } from '../tools/paths.ts';
import { shownPath } from '../tutor/as-typed.ts';
import { hasSolution, selectChapters } from '../tutor/catalog/index.ts';
import { buildSite, writeSite } from '../tutor/handouts/index.ts';
import { UserError } from '../tutor/user-error.ts';
import type { Context } from './context.ts';
import { type ChapterOptions, destination } from './destination.ts';

/** `wcf handouts`: writes the course as a static site. */
export default function handouts(
  context: Context,
  _args: string[],
  options: ChapterOptions & { instructor?: boolean },
): void {
  const { course } = context;
  if (!options.out) throw new UserError('The handouts need a folder.', 'Name one: `wcf handouts --out handouts`.');
  const out = destination(options.out);
  if (
    out === course.root ||
    ['chapters', 'exercises', 'solutions'].some((part) => isWithin(join(course.root, part), out))
  ) {
    throw new UserError(`${out} is part of the course itself.`, 'Give the handouts a folder of their own.');
  }
  const chapters = selectChapters(course, options.chapter);
  const isInstructors = options.instructor === true;
  if (isInstructors && course.exercises.length > 0 && !course.exercises.some(hasSolution)) {
    throw new UserError(
      "This edition of the course has no solutions, so it makes no instructor's handouts.",
      'Leave out --instructor.',
    );
  }
  const site = buildSite({ course, chapters, isInstructors });
  writeSite(site, out);

  const index = join(out, 'index.html');
  const edition = isInstructors ? 'instructor' : 'student';
  context.print(`Wrote the ${edition}'s edition of ${counted(chapters.length, 'chapter')} to ${shownPath(out)}`);
  if (isInstructors) context.print('It holds solutions, answers and teaching notes: keep it from your students.');
  context.print(`Open ${pathToFileURL(index).href}`);
  if (context.json) context.printJson({ dir: out, index, edition, chapters: chapters.map(({ id }) => id) });
}
