import { join } from 'node:path';
import { type Exercise, givenFiles, hasSolution, isSlug, readHints, readWhy, solutionFiles } from '../catalog/index.ts';
import { type Finding, when } from './finding.ts';

const hintTitles = ['A nudge', 'The concept', 'Nearly the answer'];

function solutionFindings(exercise: Exercise): Finding[] {
  const { solutionDir, edit } = exercise;
  const finished = solutionFiles(exercise);
  const given = givenFiles(exercise);
  return [
    ...when(
      !readWhy(exercise),
      join(solutionDir, 'why.md'),
      'It is missing or empty.',
      'Say in a few lines why the solution is as it is.',
    ),
    ...edit.flatMap((file) =>
      when(
        !finished.includes(file),
        join(solutionDir, file),
        '"edit" lists this file, and the solution lacks it.',
        'Add the finished file, or take it out of "edit".',
      ),
    ),
    ...finished.flatMap((file) =>
      when(
        given.includes(file),
        join(solutionDir, file),
        'The solution replaces a given file, which a learner cannot do.',
        'Add it to "edit" in the task, or remove it from the solution.',
      ),
    ),
  ];
}

/** What can be proven of an exercise without running it. */
export function formatFindings(exercise: Exercise): Finding[] {
  const { id, dir, chapter, order } = exercise;
  const task = join(dir, 'README.md');
  const hints = readHints(exercise);
  const hintsAreRight = hints.map(({ title }) => title).join() === hintTitles.join() && hints.every(({ text }) => text);
  const rival = chapter.exercises.find((other) => other !== exercise && other.order === order);
  return [
    ...when(
      !isSlug(id),
      dir,
      `"${id}" is not a slug.`,
      'Name the folder in lower case, with hyphens and no leading number.',
    ),
    ...when(!exercise.task, task, 'The task is empty.', 'Say what to do, under the title.'),
    ...when(rival, task, `${rival?.id} has order ${order} too.`, 'Give each exercise of the chapter its own "order".'),
    ...when(
      !hintsAreRight,
      join(dir, 'hints.md'),
      'It does not have the three hints.',
      `Write three "##" sections, each with text: ${hintTitles.join(', ')}.`,
    ),
    ...(hasSolution(exercise) ? solutionFindings(exercise) : []),
  ];
}
