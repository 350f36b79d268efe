import chalk from 'chalk';
import type { Chapter } from '../tutor/catalog/index.ts';
import { wrap } from '../tutor/screens/layout.ts';
import { chapterLine, exerciseLine, idWidthOf, legend, progressBar } from '../tutor/screens/outline.ts';
import { firstUnpassed, type Progress, statusIn } from '../tutor/workspace/index.ts';
import type { Context } from './context.ts';

function chapterJson({ id, title, exercises, samples }: Chapter, progress: Progress): unknown {
  return {
    id,
    title,
    exercises: exercises.map((exercise) => {
      const { id, title, kind, points } = exercise;
      return { id, title, kind, points, status: statusIn(progress, exercise) };
    }),
    samples: samples.map((sample) => sample.id),
  };
}

/** `wcf list`: chapters and exercises, with progress. */
export default function list(context: Context): void {
  const { course, width } = context;
  const { progress } = context.workspace;
  if (context.json) {
    context.printJson({ chapters: course.chapters.map((chapter) => chapterJson(chapter, progress)) });
    return;
  }
  const current = firstUnpassed(course, progress);
  const idWidth = idWidthOf(course);
  const lines = course.chapters.flatMap((chapter) => {
    const samples = chapter.samples.map(({ id }) => id).join(', ');
    return [
      chapterLine(chapter, progress, width),
      ...chapter.exercises.map(
        (each) => `${each === current ? '→' : ' '} ${exerciseLine(each, progress, idWidth, width - 2)}`,
      ),
      ...(samples ? wrap(`Samples: ${samples}`, width - 4).map((line) => `    ${chalk.dim(line)}`) : []),
      '',
    ];
  });
  const next = current ? `Next is ${current.id}. \`wcf\` takes you there.` : 'Every exercise has passed.';
  context.print([...lines, `${progressBar(course, progress, 20)}   ${chalk.dim(legend)}`, next].join('\n'));
}
