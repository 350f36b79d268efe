import { join } from 'node:path';
import { capitalized } from '../../runtime/wording.ts';
import { type Chapter, type Course, isSlug } from '../catalog/index.ts';
import { listFiles } from '../folders.ts';
import { isInInstallation, packageRoot } from '../installation.ts';
import { readText } from '../text-file.ts';
import { UserError } from '../user-error.ts';
import { writeAtomically } from '../workspace/index.ts';

/** The exercise that a new one starts as. It has a solution, so a student package lacks it. */
export const template = join(packageRoot, 'shared', 'tutor', 'authoring', 'template');
const longestId = 40;

function requireFreeId(course: Course, id: string): void {
  if (!isSlug(id) || id.length > longestId) {
    throw new UserError(
      `"${id}" cannot be an exercise's id.`,
      `Use up to ${longestId} small letters, digits and hyphens, beginning with a letter: parcel-weights, for one.`,
    );
  }
  const rival = [...course.chapters, ...course.samples, ...course.exercises].find((item) => item.id === id);
  if (rival) throw new UserError(`The course already has the ${rival.type} ${id}.`, 'Choose another id.');
}

/** Adds a small exercise that is complete and passes `wcf verify`, as the chapter's last, for its author to rewrite. */
export function addExercise(course: Course, chapter: Chapter, id: string): { dir: string; solutionDir: string } {
  if (isInInstallation(course.root)) {
    throw new UserError(
      'The course is part of the installed package, which is never changed.',
      'Make one of your own with `wcf course DIR`, and run this command in that folder.',
    );
  }
  if (listFiles(template).length === 0) {
    throw new UserError('A student package cannot add exercises.', 'Use the full package, or a clone.');
  }
  requireFreeId(course, id);
  const dir = join(course.root, 'exercises', chapter.folderName, id);
  const solutionDir = join(course.root, 'solutions', chapter.folderName, id);
  const taken = [dir, solutionDir].find((folder) => listFiles(folder).length > 0);
  if (taken) throw new UserError(`${taken} already holds files.`, 'Move them away, or choose another id.');

  const order = Math.floor(Math.max(0, ...chapter.exercises.map((exercise) => exercise.order))) + 1;
  const title = capitalized(id).replaceAll('-', ' ');
  const copy = (part: string, to: string): void => {
    for (const file of listFiles(join(template, part))) {
      const text = readText(join(template, part, file));
      writeAtomically(join(to, file), text.replace('{{order}}', String(order)).replace('{{title}}', title));
    }
  };
  copy('solution', solutionDir);
  copy('exercise', dir);
  return { dir, solutionDir };
}
