import { extname } from 'node:path';
import { counted } from '../runtime/wording.ts';
import {
  type Format,
  formats,
  type Gradebook,
  type GradeOptions,
  grade,
  Layout,
  type Progress,
  readRoster,
  renderGradebook,
  type Submission,
} from '../tutor/grading/index.ts';
import { UserError } from '../tutor/user-error.ts';
import { writeAtomically } from '../tutor/workspace/index.ts';
import { type AssignmentOptions, chosenChecks, chosenExercises, prepareOutput } from './assignment.ts';
import type { Context } from './context.ts';
import { interruption } from './interruption.ts';

interface Options extends AssignmentOptions {
  readonly format?: string;
  readonly as?: string;
}

const clearLine = '\r\x1b[K';

function oneOf<T extends string>(flag: string, value: string, choices: readonly T[]): T {
  const choice = choices.find((each) => each === value.toLowerCase());
  if (!choice) throw new UserError(`${flag} cannot be "${value}".`, `Choose among ${choices.join(', ')}.`);
  return choice;
}

/** The one asked for, else the one that the output file's name implies. */
function chosenFormat({ json }: Context, { format, out = '' }: Options): Format {
  const implied = formats.find((each) => `.${each}` === extname(out).toLowerCase());
  const chosen = format === undefined ? (implied ?? (json ? 'json' : 'table')) : oneOf('--format', format, formats);
  if (json && !out && chosen !== 'json' && chosen !== 'gradescope') {
    throw new UserError(
      `--json and --format ${chosen} both want standard output.`,
      'Leave one out, or add --out FILE.',
    );
  }
  return chosen;
}

function showProgress({ stage, done, count }: Progress): void {
  const figures = `${done}/${count}`;
  const room = Math.max(Math.min((process.stderr.columns || 80) - stage.length - figures.length - 3, 40), 0);
  const bar = '█'.repeat(Math.round((room * done) / count)).padEnd(room, '░');
  process.stderr.write(`${clearLine}${stage} ${bar} ${figures}`);
}

/** Grades until Ctrl+C, with a progress bar where there is a terminal. */
async function gradeWithProgress(submissions: readonly Submission[], options: GradeOptions): Promise<Gradebook> {
  const stop = new AbortController();
  void interruption().then(() => stop.abort());
  const onProgress = process.stderr.isTTY && process.env.TERM !== 'dumb' ? showProgress : undefined;
  try {
    return await grade(submissions, { ...options, onProgress, signal: stop.signal });
  } catch (error) {
    if (!stop.signal.aborted) throw error;
    throw new UserError('Grading was interrupted, and no grades were written.', undefined, 1);
  } finally {
    if (onProgress) process.stderr.write(clearLine);
  }
}

function save(context: Context, book: Gradebook, format: Format, out: string): void {
  const { submissions, exercises } = book;
  writeAtomically(out, renderGradebook(book, format));
  if (context.json) process.stdout.write(renderGradebook(book, 'json'));
  for (const { name, problem } of submissions) if (problem) context.warn(`${name}: ${problem}`);
  context.warn(`Wrote ${out}: ${counted(submissions.length, 'submission')}, ${counted(exercises.length, 'exercise')}.`);
}

/** `wcf grade`: grades students' folders and zips, and prints or writes the gradebook. */
export default async function gradeCommand(context: Context, paths: string[], options: Options): Promise<void> {
  const { out, checks } = options;
  const format = chosenFormat(context, options);
  const exercises = chosenExercises(context, options);
  const layout = new Layout(context.course, exercises);
  const holding = options.as === undefined ? undefined : oneOf('--as', options.as, ['student', 'class']);
  const { submissions, remarks } = readRoster(paths, layout, holding);
  if (format === 'gradescope' && submissions.length > 1) {
    const advice = "Name one student's folder or zip, and add --as student if it holds several workspaces.";
    throw new UserError(`Gradescope's results are for one submission, and there are ${submissions.length}.`, advice);
  }
  for (const remark of remarks) context.warn(remark);
  const privateChecks = await chosenChecks(context, options, exercises);
  if (out) prepareOutput(out);

  const offLimits = checks ? [...paths, checks] : paths;
  const book = await gradeWithProgress(submissions, { exercises, layout, privateChecks, offLimits });
  if (out) save(context, book, format, out);
  else process.stdout.write(renderGradebook(book, format, process.stdout.columns));
}
