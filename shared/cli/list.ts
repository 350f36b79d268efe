import { statusIn } from '../tutor/workspace/index.ts';
import type { Context } from './context.ts';

/** `wcf list`: chapters and exercises, with progress. */
export default function list(context: Context): void {
  const { progress } = context.workspace;
  const chapters = context.course.chapters.map(({ id, title, exercises }) => ({
    id,
    title,
    exercises: exercises.map((exercise) => {
      const { id, title, kind, points } = exercise;
      return { id, title, kind, points, status: statusIn(progress, exercise) };
    }),
  }));
  context.printJson({ chapters });
}
