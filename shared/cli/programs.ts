import { join } from 'node:path';
import { isWithin } from '../tools/paths.ts';
import { shownPath } from '../tutor/as-typed.ts';
import { resolveName } from '../tutor/catalog/index.ts';
import { type Program, programOf, type RunOptions } from '../tutor/running/index.ts';
import type { Context } from './context.ts';

/** The program that `run` or `serve` was asked for: the named one, else the one that the user stands in or is at. */
export function chooseProgram(context: Context, name: string | undefined): Program {
  const { course, workspace, cwd } = context;
  const item =
    name === undefined || name === '.'
      ? (course.samples.find((sample) => isWithin(workspace.playDir(sample), cwd)) ?? context.exercise())
      : resolveName(course, name, 'sample', 'exercise');
  const program = programOf(item, workspace);
  if (program.isLearners) context.warn(`Running your copy, in ${shownPath(program.dir)}`);
  for (const note of program.notes ?? []) context.warn(note);
  return program;
}

/** Where a program on the real network keeps its databases and queues from one run to the next. */
export function lastingDataDir({ workspace }: Context, { id }: Program): string {
  return process.env.WCF_DATA_DIR || join(workspace.root, 'data', id);
}

/** Where a program's output goes. Under `--json`, standard output is kept for the JSON. */
export function outputOptions({ json }: Context): Pick<RunOptions, 'write' | 'terminal'> {
  const stream = json ? process.stderr : process.stdout;
  const terminal = stream.isTTY ? { columns: stream.columns || 80, rows: stream.rows || 24 } : undefined;
  return { write: (text) => stream.write(text), terminal };
}

/** A host may log, and hold data, for as long as it runs. */
export const servingLimits = { output: Number.MAX_SAFE_INTEGER, memory: 2048 };
