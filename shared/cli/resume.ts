import { progressBar } from '../tutor/screens/outline.ts';
import { chosenIn, type Step, stepAfter, stepToResume } from '../tutor/steps.ts';
import type { Context } from './context.ts';
import { offerToMoveStrayEdits } from './stray-edits.ts';
import { showTask } from './task.ts';

/** Says where the learner is and what to type: the course for those without a terminal. */
function printPosition(context: Context, step: Step | undefined): void {
  context.print(`The WCF workshop  ${progressBar(context.course, context.workspace.progress, 20)} exercises passed`);
  if (!step) {
    context.print('You have finished the course. `wcf list` shows all that you did.');
    return;
  }
  const { id, number, title, exercises } = step.chapter;
  context.print(`You are in chapter ${number}, ${title}.`);
  if (step.type === 'quiz') {
    const after = stepAfter(step, context.course, context.workspace.progress)?.chapter.exercises[0];
    if (after) context.print(`To skip ahead: \`wcf task ${after.id}\``);
    context.print(`Take its quiz: \`wcf quiz ${id}\``);
    return;
  }
  context.print(`Read its lesson${step.exercise ? '' : ' first'}: \`wcf lesson ${id}\`\n`);
  const exercise = step.exercise ?? chosenIn(step.chapter, context.workspace.progress) ?? exercises[0];
  if (exercise) showTask(context, exercise);
}

/** `wcf` with no command: the course, from where the learner left it. */
export default async function resume(context: Context): Promise<void> {
  const { course, workspace } = context;
  if (context.interactive) {
    const { runTutor } = await import('../tutor/loop/index.ts');
    await runTutor(course, workspace);
    context.print(`${progressBar(course, workspace.progress, 20)} exercises passed. \`wcf\` resumes where you were.`);
    return;
  }
  await offerToMoveStrayEdits(context);
  const step = stepToResume(course, workspace.progress);
  if (!context.json) return printPosition(context, step);
  context.printJson({
    step: step?.type ?? 'finished',
    chapter: step?.chapter.id ?? null,
    exercise: step?.exercise?.id ?? null,
  });
}
