import type { ChildEvent, Failure, Problem } from '../child/protocol.ts';
import { printable } from '../printable.ts';
import type { CheckResult, Findings } from './verdict.ts';

const keptOutput = 4000;

interface Entry {
  name: string;
  points: number;
  passed: boolean;
  failure?: Failure;
  output: string;
}

/** The checks that a file declares with plain literals, for when it cannot be loaded to ask it. */
function declaredIn(source: string): Entry[] {
  const calls = source.matchAll(/^(?:check|guard)\(\s*(['"])((?:\\.|(?!\1).)*)\1,\s*([\d.]+)?/gm);
  return [...calls].map(([, , name = '', points = 0]) => ({
    name: name.replace(/\\(.)/g, '$1'),
    points: Number(points),
    passed: false,
    output: '',
  }));
}

/** Gathers a child's events into the results of its checks. */
export class CheckLog {
  #checks: Entry[];
  readonly #loading = { output: '' };
  #running: Entry | undefined;

  constructor(checkSource: string) {
    this.#checks = declaredIn(checkSource);
  }

  record(event: ChildEvent): void {
    if (event.type === 'declared') {
      this.#checks = event.checks.map((check) => ({ ...check, passed: false, output: '' }));
    } else if (event.type === 'check-started') {
      this.#running = this.#checks[event.index];
    } else if (event.type === 'check-ended' && this.#running) {
      Object.assign(this.#running, event.failure ? { failure: event.failure } : { passed: true });
      this.#running = undefined;
    } else if (event.type === 'output') {
      const printer = this.#running ?? this.#loading;
      printer.output += printable(event.text.slice(0, keptOutput)).slice(0, keptOutput - printer.output.length);
    }
  }

  /** A problem that came during a check is that check's failure. */
  finish(problem: Problem | undefined): Pick<Findings, 'checks' | 'output' | 'problem'> {
    if (problem && this.#running) this.#running.failure = { message: problem.message, place: problem.place };
    const checks: CheckResult[] = this.#checks;
    return { checks, output: this.#loading.output, problem };
  }
}
