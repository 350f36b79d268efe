import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { realPathOf } from '../../tools/paths.ts';
import { type Exercise, starterFiles } from '../catalog/index.ts';
import { malformed } from '../catalog/task.ts';
import { Child, defaultLimits } from '../child/child.ts';
import { isTypeScript } from '../child/compile.ts';
import { checkFileName, type Limits, type Problem } from '../child/protocol.ts';
import { type Files, type Stage, stageFiles } from '../child/stage.ts';
import { Slots } from '../concurrency.ts';
import { readTextIfPresent } from '../text-file.ts';
import { type Answer, readAnswer } from './answer.ts';
import { CheckLog } from './check-log.ts';
import { TypeBatches } from './type-batches.ts';
import { judge, type TypeProblem, type Verdict } from './verdict.ts';

export interface CheckerOptions {
  /** Keep a process started ahead of the next check, for someone who is waiting for it. */
  readonly warm?: boolean;
  readonly limits?: Partial<Limits>;
  /** Files and folders that the code must leave alone, besides the solutions and the other answers being checked. */
  readonly offLimits?: readonly string[];
}

export interface CheckOptions {
  /** Aborting it ends the run at once, and the promise rejects with its reason. */
  readonly signal?: AbortSignal;
  /** False judges by the checks alone. */
  readonly typeCheck?: boolean;
}

/** Enough answers staged at once for their type checks to share a run, and few enough to keep memory flat. */
const stagedAtOnce = 32;

/** Text that reaches beyond its own module, to the globals or to the runtime's types. */
const declaresGlobals = (files: Files): boolean =>
  [...files.values()].some(
    (text) => typeof text === 'string' && /\bdeclare\s+(global|module)\b|<reference\b/.test(text),
  );

/** Checks answers. Ask for many at once: it keeps every core busy, and batches their type checks. */
export class Checker {
  readonly #limits: Limits;
  readonly #offLimits: readonly string[];
  readonly #stages = new Slots(stagedAtOnce);
  /** One more than the cores, as a check spends some of its time waiting. */
  readonly #cores = new Slots(availableParallelism() + 1);
  readonly #types: TypeBatches;
  readonly #closing = new AbortController();
  readonly #pending = new Set<Promise<unknown>>();
  readonly #isWarm: boolean;
  #spare: Child | undefined;

  constructor({ warm = false, limits, offLimits = [] }: CheckerOptions = {}) {
    this.#offLimits = offLimits.map(realPathOf);
    this.#limits = { ...defaultLimits(), ...limits };
    this.#types = new TypeBatches(defaultLimits().time + 4000);
    this.#isWarm = warm;
    this.#warmUp();
  }

  /** Judges the answer in a folder, or one already read. Misbehaving code gives a failed verdict, never an error. */
  async check(exercise: Exercise, answer: string | Answer, options: CheckOptions = {}): Promise<Verdict> {
    const signal = AbortSignal.any([this.#closing.signal, ...(options.signal ? [options.signal] : [])]);
    const verdict = this.#stages.run(() => {
      signal.throwIfAborted();
      const read = typeof answer === 'string' ? readAnswer(exercise, answer) : answer;
      return this.#judge(exercise, read, options.typeCheck ?? true, signal);
    });
    this.#pending.add(verdict);
    try {
      return await verdict;
    } finally {
      this.#pending.delete(verdict);
      this.#warmUp();
    }
  }

  /** Aborts the checks in progress, and resolves when no process of this checker is left. */
  async close(): Promise<void> {
    this.#closing.abort();
    await Promise.allSettled([this.#spare?.kill(), ...this.#pending]);
    this.#spare = undefined;
  }

  #warmUp(): void {
    if (this.#isWarm && !this.#closing.signal.aborted) this.#spare ??= new Child();
  }

  async #judge(exercise: Exercise, answer: Answer, withTypes: boolean, signal: AbortSignal): Promise<Verdict> {
    const checkSource = readTextIfPresent(exercise.checkFile);
    if (checkSource === undefined) throw malformed(exercise.checkFile, 'the exercise has no such file.');
    const log = new CheckLog(checkSource);
    const verdict = (problem: Problem | undefined, typeErrors: TypeProblem[] = []): Verdict =>
      judge({
        id: exercise.id,
        maxScore: exercise.points,
        notes: answer.notes ?? [],
        typeErrors,
        ...log.finish(problem),
      });
    if (answer.problem) return verdict(answer.problem);

    const stage = await stageFiles(new Map([...answer.files, [checkFileName, checkSource]]));
    try {
      const sources = [...new Set([...exercise.edit, ...starterFiles(exercise)])].filter(
        (file) => isTypeScript(file) && answer.files.has(file),
      );
      const syntaxError = sources.map((file) => stage.syntaxErrors.get(file)).find(Boolean);
      if (syntaxError) return verdict(syntaxError);
      const unit = { dir: stage.dir, files: withTypes ? sources : [] };
      const types = this.#types.check(unit, declaresGlobals(answer.files), signal);
      const run = this.#cores.run(() => {
        types.need();
        return this.#runChecks(exercise, stage, log, signal);
      });
      await Promise.allSettled([types.errors, run]);
      const problem = await run;
      // The compiler would only repeat these in other words.
      const isExplained = problem?.kind === 'refused-import' || problem?.kind === 'syntax';
      return verdict(problem, isExplained ? [] : await types.errors);
    } finally {
      await stage.remove();
    }
  }

  #runChecks(exercise: Exercise, stage: Stage, log: CheckLog, signal: AbortSignal): Promise<Problem | undefined> {
    signal.throwIfAborted();
    const child = this.#spare?.isAlive ? this.#spare : new Child();
    this.#spare = undefined;
    const { root, dir, dataDir, compiled } = stage;
    const offLimits = [realPathOf(join(exercise.solutionDir, '..', '..')), dirname(root), ...this.#offLimits];
    const work = { type: 'check', learnerFiles: exercise.edit, offLimits } as const;
    return child.run(
      { work, root, dir, dataDir, compiled, limits: this.#limits },
      (event) => log.record(event),
      signal,
    );
  }
}
