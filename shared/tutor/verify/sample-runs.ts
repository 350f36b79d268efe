import { availableParallelism } from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import type { Sample } from '../catalog/index.ts';
import { Slots } from '../concurrency.ts';
import { runProgram, sampleProgram } from '../running/index.ts';

export interface SampleRun {
  readonly ok: boolean;
  readonly output: string;
}

/** Runs the course's samples as `wcf run` does without a terminal, each only once however many lessons quote it. */
export class SampleRuns {
  readonly #cores = new Slots(availableParallelism());
  readonly #runs = new Map<string, Promise<SampleRun>>();

  of(sample: Sample, trace: boolean): Promise<SampleRun> {
    const key = `${sample.dir} ${trace}`;
    const run =
      this.#runs.get(key) ??
      this.#cores.run(async () => {
        const parts: string[] = [];
        const { ok } = await runProgram(sampleProgram(sample), { trace, write: (text) => parts.push(text) });
        return { ok, output: stripVTControlCharacters(parts.join('')) };
      });
    this.#runs.set(key, run);
    return run;
  }
}
