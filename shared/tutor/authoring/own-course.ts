import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Chapter, type Course, courseFolder, courseFormat, isOwnCourse } from '../catalog/index.ts';
import { listFiles } from '../folders.ts';
import { builtTypes, packageFolder } from '../installation.ts';
import { UserError } from '../user-error.ts';
import { scaffold, writeAtomically } from '../workspace/index.ts';
import { contentsOf } from './contents.ts';

/** Besides a learner's types, an author's editor needs those that checks import, and solutions laid over starters. */
function link(root: string): void {
  scaffold(root, {
    folder: courseFolder,
    course: root,
    rootDirs: ['../solutions', '../exercises'],
    paths: {
      'wcf-workshop/testing': [builtTypes('testing')],
      'wcf-workshop/tools': [builtTypes('tools')],
      vitest: [join(packageFolder('vitest'), 'dist', 'index.d.ts')],
    },
  });
  const ignored = join(root, '.gitignore');
  if (!existsSync(ignored)) writeAtomically(ignored, '/workspace/\n/handouts/\n*.tgz\n');
}

/**
 * Makes the folder a course that holds copies of the chapters, or adds them to the course that is there.
 * A chapter that it already has stays as it is. Returns the chapters that were added.
 */
export function copyCourse(from: Course, chapters: readonly Chapter[], root: string): Chapter[] {
  if (!isOwnCourse(root) && listFiles(root).length > 0) {
    throw new UserError(`${root} holds other files, and is not a course of your own.`, 'Name a new or empty folder.');
  }
  const added = chapters.filter(({ folderName }) => !existsSync(join(root, 'chapters', folderName, 'README.md')));
  const { forStudents, forInstructors } = contentsOf(from, added);
  writeAtomically(join(root, courseFormat.file), `{ "version": ${courseFormat.version} }\n`);
  // A lesson is what makes a chapter count, so it comes last: a copy that was cut short is finished by the next.
  const isLesson = (file: string): number => Number(/^chapters\/[^/]+\/README\.md$/.test(file));
  for (const file of [...forStudents, ...forInstructors].sort((a, b) => isLesson(a) - isLesson(b))) {
    if (!existsSync(join(root, file))) writeAtomically(join(root, file), readFileSync(join(from.root, file)));
  }
  link(root);
  return added;
}
