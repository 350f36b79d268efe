import chalk from 'chalk';
import { shownPath } from '../tutor/as-typed.ts';
import { type Exercise, selectExercises } from '../tutor/catalog/index.ts';
import { Checker, renderVerdict, type Verdict, verdictJson } from '../tutor/checker/index.ts';
import { total } from '../tutor/points.ts';
import { UserError } from '../tutor/user-error.ts';
import { watchFolder } from '../tutor/watch.ts';
import { editedFiles } from '../tutor/workspace/index.ts';
import type { Context } from './context.ts';
import { interruption } from './interruption.ts';
import { offerToMoveStrayEdits } from './stray-edits.ts';

function chooseExercises(context: Context, names: string[], all?: boolean): readonly Exercise[] {
  if (all && names.length > 0)
    throw new UserError('--all checks every exercise, so it takes no name.', 'Leave out one or the other.');
  if (all) return context.course.exercises;
  return names.length === 0 || names[0] === '.' ? [context.exercise()] : selectExercises(context.course, names);
}

function showInFull(context: Context, exercise: Exercise, verdict: Verdict): void {
  context.workspace.recordResult(exercise, verdict);
  if (context.json) return;
  const dir = shownPath(context.workspace.dirOf(exercise));
  context.print(chalk.bold(`${exercise.title} (${exercise.id})`));
  context.print(renderVerdict(verdict, { width: context.width, dir }));
  if (verdict.status === 'passed') context.print('\n`wcf` goes on with the course.');
  else context.print(`\nEdit ${chalk.cyan(`${dir}/${exercise.edit[0]}`)}\nStuck? \`wcf hint ${exercise.id}\``);
}

/** An exercise that the learner has not touched has not been failed, so its progress stays as it is. */
function showInBrief(context: Context, exercise: Exercise, verdict: Verdict): void {
  const { workspace } = context;
  const isBegun =
    editedFiles(workspace.copyOf(exercise)).length > 0 || workspace.progress.exercises[exercise.id]?.status;
  const isPassed = verdict.status === 'passed';
  if (isBegun || isPassed) workspace.recordResult(exercise, verdict);
  if (context.json) return;
  const [mark, word] = isPassed
    ? [chalk.green('✓'), 'passed']
    : isBegun
      ? [chalk.red('✗'), 'failed']
      : ['-', 'not started'];
  context.print(`${mark} ${exercise.id.padEnd(36)} ${`${verdict.score}/${verdict.maxScore}`.padStart(7)}  ${word}`);
}

function showTotals(context: Context, verdicts: readonly Verdict[]): void {
  const failed = verdicts.filter(({ status }) => status === 'failed');
  const points = `${total(verdicts.map(({ score }) => score))} of ${total(verdicts.map(({ maxScore }) => maxScore))}`;
  context.print(`\n${verdicts.length - failed.length} of ${verdicts.length} passed: ${points} points.`);
  if (failed[0]) context.print(`To see why: \`wcf check ${failed[0].id}\``);
}

async function checkOnce(context: Context, checker: Checker, exercises: readonly Exercise[]): Promise<number> {
  const show = exercises.length === 1 ? showInFull : showInBrief;
  const runs = exercises.map((exercise) => ({
    exercise,
    run: checker.check(exercise, context.workspace.dirOf(exercise)),
  }));
  // Should one of them fail, the others are aborted and nobody waits for them.
  void Promise.allSettled(runs.map(({ run }) => run));
  const verdicts: Verdict[] = [];
  for (const { exercise, run } of runs) {
    const verdict = await run;
    show(context, exercise, verdict);
    verdicts.push(verdict);
  }
  if (context.json) context.printJson({ exercises: verdicts.map(verdictJson) });
  else if (exercises.length !== 1) showTotals(context, verdicts);
  return verdicts.every(({ status }) => status === 'passed') ? 0 : 1;
}

/** Checks an exercise again at each save. A save during a run cancels that run. */
function recheckOnSave(
  context: Context,
  checker: Checker,
  exercise: Exercise,
  onError: (error: unknown) => void,
): { recheck(): void; stop(): void } {
  const dir = context.workspace.dirOf(exercise);
  let run: AbortController | undefined;
  const recheck = async (): Promise<void> => {
    run?.abort();
    run = new AbortController();
    const { signal } = run;
    try {
      const verdict = await checker.check(exercise, dir, { signal });
      if (context.interactive) console.clear();
      showInFull(context, exercise, verdict);
      if (context.json) context.printJson({ exercises: [verdictJson(verdict)] });
      else context.print(chalk.dim('Watching for saves. Ctrl+C stops.\n'));
    } catch (error) {
      if (!signal.aborted) onError(error);
    }
  };
  return { recheck, stop: watchFolder(dir, recheck) };
}

async function checkOnEverySave(context: Context, checker: Checker, exercises: readonly Exercise[]): Promise<number> {
  const stops: (() => void)[] = [];
  try {
    await new Promise<void>((resolve, reject) => {
      interruption().then(resolve);
      for (const exercise of exercises) {
        const { recheck, stop } = recheckOnSave(context, checker, exercise, reject);
        stops.push(stop);
        if (exercises.length === 1) recheck();
      }
      if (exercises.length !== 1) checkOnce(context, checker, exercises).catch(reject);
    });
    return 0;
  } finally {
    for (const stop of stops) stop();
  }
}

/** `wcf check`: the type check and the checks as one verdict, kept in the progress. */
export default async function check(
  context: Context,
  names: string[],
  { all, watch }: { all?: boolean; watch?: boolean },
): Promise<number> {
  const exercises = chooseExercises(context, names, all);
  await offerToMoveStrayEdits(context);
  for (const exercise of exercises) context.workspace.prepare(exercise);
  if (exercises.length === 1 && exercises[0]) context.workspace.setCurrent(exercises[0]);
  const checker = new Checker({ warm: watch });
  try {
    return await (watch ? checkOnEverySave : checkOnce)(context, checker, exercises);
  } finally {
    await checker.close();
  }
}
