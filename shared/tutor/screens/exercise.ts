import { join } from 'node:path';
import chalk from 'chalk';
import { counted } from '../../runtime/wording.ts';
import { hasSolution } from '../catalog/index.ts';
import { renderVerdict } from '../checker/render.ts';
import { type Content, roomFor, rule, textWidth } from './frame.ts';
import { glue, harmless } from './layout.ts';
import { renderMarkdown } from './markdown.ts';
import type { ExercisePlace, State } from './state.ts';

/** The line that names the learner's files. */
export function pathLine({ dir, exercise }: ExercisePlace): string {
  const [main, ...others] = exercise.edit;
  const files = [chalk.bold(join(dir, main)), ...others].map((file) => file.replaceAll(' ', glue));
  const last = files.pop();
  return `Edit ${files.length > 0 ? `${files.join(', ')} and ` : ''}${last}`;
}

/** A verdict in a few words, for screens that cover it. */
export function verdictInBrief({ verdict, isChecking }: ExercisePlace): string {
  if (isChecking || !verdict) return 'Checking…';
  const points = `${verdict.score} of ${verdict.maxScore} points.`;
  return verdict.status === 'passed' ? chalk.green(`✓ Passed: ${points}`) : `✗ Not yet: ${points}`;
}

function nextStep({ verdict, exercise, runs }: ExercisePlace, isTaskWhole: boolean): string {
  if (verdict?.status === 'passed') {
    const compare = hasSolution(exercise) ? ', or s to see our solution and why' : '';
    return `${chalk.green.bold('✓ Well done.')} Press n to go on${compare}.`;
  }
  if (runs <= 1 && !isTaskWhole) return 'Press t to read the whole task. Then edit and save: each save is checked.';
  return 'Save the file, and it is checked at once. Stuck? Press h for a hint.';
}

/** The task above the verdict. Where both do not fit, the task's first paragraph stays and the verdict scrolls. */
export function exerciseScreen(state: State, place: ExercisePlace): Content {
  const { exercise, chapter, verdict, isChecking, runs } = place;
  const width = textWidth(state.size);
  const position = `${chapter.exercises.indexOf(exercise) + 1} of ${chapter.exercises.length}`;
  const content: Content = {
    title: exercise.title,
    facts: `${position} · ${exercise.kind} · ${counted(exercise.points, 'point')}`,
    body: verdict ? harmless(renderVerdict(verdict, { width })).split('\n') : [],
    path: pathLine(place),
    nextStep: nextStep(place, false),
  };
  const room = roomFor(state, content);
  const task = renderMarkdown(exercise.task, width);
  const isTaskWhole = task.length + 1 + Math.min(Math.max(content.body.length, 8), 15) <= room || !task.includes('');
  const shown = (isTaskWhole ? task : task.slice(0, task.indexOf(''))).slice(0, Math.max(room - 6, 0));
  const isCut = shown.length < task.length;
  const status = isChecking
    ? chalk.yellow.bold('Checking…')
    : chalk.bold('Verdict') + chalk.dim(runs > 1 ? ` of run ${runs}` : '');
  return {
    ...content,
    pinned: [...shown, rule(status, isCut ? chalk.dim('t shows the whole task') : '', width)],
    nextStep: nextStep(place, !isCut),
  };
}
