import { setTimeout } from 'node:timers/promises';
import { type Diagnostic, type TypeCheckUnit, typeCheck } from './type-check.ts';
import type { TypeProblem } from './verdict.ts';

interface Request extends TypeCheckUnit {
  /** Its code declares something global, which would change the verdict on others in its batch. */
  readonly mustBeAlone: boolean;
  readonly signal: AbortSignal | undefined;
  resolve(errors: TypeProblem[]): void;
  reject(reason: unknown): void;
}

/** After one of these in any file, the compiler reports no type errors at all. */
const isSyntactic = ({ code }: Diagnostic): boolean => code < 2000 || code >= 17_000;

function unfinished({ files }: Request): TypeProblem {
  const message = 'The type check did not finish. Look for a type without end, or code that deletes its own files.';
  return { message, place: { file: files[0] ?? '', line: 1 } };
}

/** A type check that has been asked for. It waits for company until someone needs it. */
export interface PendingTypes {
  readonly errors: Promise<TypeProblem[]>;
  /** Has it run soon, with all the others that wait, unless it has already gone with one of theirs. */
  need(): void;
}

/** Most of a type check goes into reading Node's types, so the requests that wait together share one run. */
export class TypeBatches {
  readonly #timeout: number;
  #waiting: Request[] = [];
  #isNeeded = false;
  #isRunning = false;

  constructor(timeout: number) {
    this.#timeout = timeout;
  }

  check(unit: TypeCheckUnit, mustBeAlone: boolean, signal?: AbortSignal): PendingTypes {
    const errors = new Promise<TypeProblem[]>((resolve, reject) => {
      if (unit.files.length === 0) resolve([]);
      else this.#waiting.push({ ...unit, mustBeAlone, signal, resolve, reject });
    });
    return { errors, need: () => this.#need(unit) };
  }

  #need({ dir }: TypeCheckUnit): void {
    if (!this.#waiting.some((request) => request.dir === dir)) return;
    this.#isNeeded = true;
    if (!this.#isRunning) void this.#drain();
  }

  async #drain(): Promise<void> {
    this.#isRunning = true;
    await setTimeout(0);
    while (this.#isNeeded) {
      this.#isNeeded = false;
      const requests = this.#waiting.splice(0);
      await this.#run(requests.filter(({ mustBeAlone }) => !mustBeAlone));
      for (const request of requests) if (request.mustBeAlone) await this.#run([request]);
    }
    this.#isRunning = false;
  }

  async #run(batch: Request[]): Promise<void> {
    const [first, second] = batch;
    if (!first) return;
    try {
      const results = await typeCheck(batch, this.#timeout, second ? undefined : first.signal);
      if (results) await this.#deliver(batch, results);
      else if (second) for (const request of batch) await this.#run([request]);
      else first.resolve([unfinished(first)]);
    } catch (error) {
      for (const request of batch) request.reject(error);
    }
  }

  async #deliver(batch: Request[], results: Diagnostic[][]): Promise<void> {
    const isPartial = results.flat().some(isSyntactic);
    const unproven = batch.filter((request, index) => {
      const errors = results[index] ?? [];
      if (isPartial && errors.length === 0) return true;
      request.resolve(errors.map(({ message, place }) => ({ message, place })));
      return false;
    });
    await this.#run(unproven);
  }
}
