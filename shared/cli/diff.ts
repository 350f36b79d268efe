import { diffPage } from '../tutor/screens/diff.ts';
import type { Context } from './context.ts';
import { maySeeSolution } from './solution.ts';

/** `wcf diff`: the learner's files against the solution. */
export default async function diff(context: Context, [name]: string[]): Promise<void> {
  const exercise = context.recentExercise(name);
  if (!(await maySeeSolution(context, exercise))) return;
  const page = diffPage(exercise, context.workspace.prepare(exercise));
  if (context.json) context.printJson({ id: exercise.id, diff: page });
  else process.stdout.write(`${page}\n`);
}
