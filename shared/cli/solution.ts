import type { Exercise } from '../tutor/catalog/index.ts';
import { renderMarkdown } from '../tutor/screens/markdown.ts';
import { solutionPage } from '../tutor/screens/pages.ts';
import { wouldSpoil } from '../tutor/steps.ts';
import type { Context } from './context.ts';

/** Asks before giving away a solution that the learner has neither reached nor seen. */
export async function maySeeSolution(context: Context, exercise: Exercise): Promise<boolean> {
  if (!wouldSpoil(exercise, context.workspace.progress)) return true;
  if (!(await context.confirm(`${exercise.id} has not passed yet. Show its solution?`))) return false;
  context.workspace.noteExercise(exercise, { solutionShown: true });
  return true;
}

/** `wcf solution`: shows the finished files, and leaves the learner's as they are. */
export default async function solution(context: Context, [name]: string[]): Promise<void> {
  const exercise = context.recentExercise(name);
  if (!(await maySeeSolution(context, exercise))) return;
  const page = solutionPage(exercise);
  if (context.json) context.printJson({ id: exercise.id, solution: page });
  else context.print(renderMarkdown(`## ${exercise.title}: a solution\n\n${page}`, context.width).join('\n'));
}
