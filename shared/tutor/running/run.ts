import { mkdirSync } from 'node:fs';
import chalk from 'chalk';
import { asTyped, shownPath } from '../as-typed.ts';
import { indented, renderProblem } from '../checker/render.ts';
import { Child, defaultLimits } from '../child/child.ts';
import type { ChildEvent, ErrorReport, Limits, Listening, Problem, RunWork } from '../child/protocol.ts';
import { stageFiles } from '../child/stage.ts';
import { UserError } from '../user-error.ts';
import { isRunnable, type Program } from './program.ts';

export interface RunOptions extends Partial<Omit<RunWork, 'type'>> {
  /** Takes the program's output, its trace, and the explanation of any failure. */
  write(text: string): void;
  /** The columns that the trace and explanations may use. By default the terminal's. */
  readonly width?: number;
  /** Answers the client's questions. Without it each gets its default, and is written out with that answer. */
  ask?(question: string, fallback: string): Promise<string>;
  /** For a program that only hosts: called once it listens, and it goes on until the promise resolves. */
  whileListening?(listening: Listening): Promise<void>;
  /** Where databases and queues are kept. Without it they last for this run only. */
  readonly dataDir?: string;
  readonly limits?: Partial<Limits>;
  /** Aborting it ends the program at once, and the promise rejects with its reason. */
  readonly signal?: AbortSignal;
}

export interface RunResult {
  readonly ok: boolean;
  readonly problem?: Problem;
}

/** The exit status for a run: 2 when its input was wrong, and 1 for any other problem. */
export function exitStatusAfter(problem: Problem | undefined): number {
  if (!problem) return 0;
  return problem.kind === 'refused-data' ? 2 : 1;
}

function requireFiles(program: Program, parts: RunWork['parts']): void {
  const needed = parts === 'both' ? 'host.ts or client.ts' : `${parts}.ts`;
  if (program.problem || (parts === 'both' ? isRunnable(program) : program.files.has(needed))) return;
  throw new UserError(
    `${program.id} has no ${needed}, so there is nothing to ${parts === 'host' ? 'serve' : 'run'}.`,
    `\`wcf check ${program.id}\` puts an exercise to work. \`wcf reset ${program.id}\` restores deleted files.`,
  );
}

/** The endpoints of a host, for people. */
export function renderListening({ endpoints, wsdl, page }: Listening): string {
  return [
    'Listening at:',
    ...endpoints.map(({ address, binding, contract }) => `  ${chalk.cyan(address)}\n    ${binding}, ${contract}`),
    ...(wsdl ? [`WSDL: ${chalk.cyan(wsdl)}`] : []),
    ...(page ? [`Page: ${chalk.cyan(page)}`] : []),
  ].join('\n');
}

const widthOf = ({ width, terminal }: RunOptions): number => width ?? Math.min(terminal?.columns ?? 80, 100);

function renderMessage(text: string, width: number): string {
  const lines = indented(
    text.replace(/^.*/, (title) => chalk.bold(title)),
    0,
    { width },
  );
  return `${lines.join('\n')}\n\n`;
}

function explain(report: ErrorReport, program: Program, options: RunOptions): void {
  const dir = program.isLearners ? shownPath(program.dir) : undefined;
  options.write(`${asTyped(renderProblem(report, { width: widthOf(options), dir }))}\n`);
}

async function handle(event: ChildEvent, child: Child, program: Program, options: RunOptions): Promise<void> {
  const { write, ask, whileListening } = options;
  if (event.type === 'output') write(event.text);
  if (event.type === 'trace') write(renderMessage(event.text, widthOf(options)));
  if (event.type === 'service-error') {
    explain({ ...event.error, message: `The service threw ${event.error.message}` }, program, options);
  }
  if (event.type === 'ask') {
    if (!ask) write(`${`${event.question} ${event.fallback}`.trim()}\n`);
    child.tell({ type: 'answer', text: ask ? await ask(event.question, event.fallback) : event.fallback });
  }
  if (event.type === 'listening') {
    if (whileListening) await whileListening(event.listening);
    else write(`${renderListening(event.listening)}\nThere is no client.ts to run, so the host closes again.\n`);
    child.tell({ type: 'stop' });
  }
}

async function runInChild(program: Program, options: RunOptions): Promise<Problem | undefined> {
  const { parts = 'both', network = 'private', trace = false, terminal, saveTo } = options;
  // Started first, so that it loads the runtime while the files are compiled.
  const child = new Child(network);
  const stage = await stageFiles(program.files).catch(async (error) => {
    // Left waiting for its job, the child would keep this process from ending.
    await child.kill();
    throw error;
  });
  const { root, dir, compiled, dataDir: privateData, remove } = stage;
  const dataDir = options.dataDir ?? privateData;
  // A program that knew of the terminal might draw over its own trace.
  const work: RunWork = { type: 'run', parts, network, trace, saveTo, terminal: trace ? undefined : terminal };
  const job = { work, root, dir, compiled, dataDir, limits: { ...defaultLimits(), ...options.limits } };
  const failure = new AbortController();
  const signal = AbortSignal.any([failure.signal, ...(options.signal ? [options.signal] : [])]);
  const listener = (event: ChildEvent): void => {
    handle(event, child, program, options).catch((error) => failure.abort(error));
  };
  return child.run(job, listener, signal).finally(remove);
}

/**
 * Runs a program's host and client in a child process, by default on a private network.
 * @throws UserError when it has no file to run.
 */
export async function runProgram(program: Program, options: RunOptions): Promise<RunResult> {
  requireFiles(program, options.parts ?? 'both');
  if (options.dataDir) mkdirSync(options.dataDir, { recursive: true });
  let isMidLine = false;
  const write = (text: string): void => {
    if (text) isMidLine = !text.endsWith('\n');
    options.write(text);
  };
  const problem = program.problem ?? (await runInChild(program, { ...options, write }));
  if (problem && isMidLine) write('\n');
  if (problem) explain(problem, program, options);
  return { ok: !problem, problem };
}
