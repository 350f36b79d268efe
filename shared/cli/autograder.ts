import { counted } from '../runtime/wording.ts';
import { buildAutograder } from '../tutor/grading/autograder.ts';
import { total } from '../tutor/points.ts';
import { writeAtomically } from '../tutor/workspace/index.ts';
import { type AssignmentOptions, chosenChecks, chosenExercises, prepareOutput } from './assignment.ts';
import type { Context } from './context.ts';

/** `wcf autograder`: builds the zip that grades the chosen exercises on Gradescope. */
export default async function autograder(context: Context, _args: string[], options: AssignmentOptions): Promise<void> {
  const { out = 'autograder.zip' } = options;
  const exercises = chosenExercises(context, options);
  const checks = await chosenChecks(context, options, exercises);
  prepareOutput(out);
  writeAtomically(out, buildAutograder(context.course, exercises, checks));
  const points = total([...exercises, ...checks].map((each) => each.points));
  context.print(`Wrote ${out}, which grades ${counted(exercises.length, 'exercise')}.`);
  context.print(`Upload it to a Gradescope programming assignment whose autograder points are ${points}.`);
  if (context.json) context.printJson({ file: out, exercises: exercises.map(({ id }) => id), maxScore: points });
}
