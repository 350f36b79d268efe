import { basename } from 'node:path';
import { suggest } from '../suggestions.ts';

/** Where something is written. `file` is absent for text that was parsed from memory. */
export interface Place {
  readonly line: number;
  readonly file?: string | undefined;
}

/** Real WCF would refuse an `error` too. A `warning` is valid WCF that is probably a slip, or that works differently here. */
export interface ConfigProblem extends Place {
  readonly severity: 'error' | 'warning';
  /** The cause, then the fix. */
  readonly message: string;
}

/** A config file cannot be used. The message has one line for each problem. */
export class ConfigurationErrorsException extends Error {
  override name = 'ConfigurationErrorsException';
  readonly problems: readonly ConfigProblem[];

  constructor(problems: readonly ConfigProblem[]) {
    super(problems.map(describeProblem).join('\n'));
    this.problems = problems;
  }
}

export function describeProblem({ file, line, message }: ConfigProblem): string {
  return `${file ? `${basename(file)}, line` : 'Line'} ${line}: ${message}`;
}

/** The exception for one error after which nothing more can be done. */
export function failure({ line, file }: Place, message: string): ConfigurationErrorsException {
  return new ConfigurationErrorsException([{ line, file, severity: 'error', message }]);
}

/** Finding the fix for an error takes time, so a file that is all errors is given up on. */
const MAX_ERRORS = 1000;
/** A file may define thousands of names, so only this many errors get the nearest of them as a suggestion. */
const MAX_SUGGESTIONS = 20;

/** Collects problems, each once. */
export class Problems {
  readonly #found = new Map<string, ConfigProblem>();
  readonly #blocking = new Set<ConfigProblem>();
  #errors = 0;
  #suggestions = 0;

  /** In the order of their lines. */
  get all(): ConfigProblem[] {
    return [...this.#found.values()].sort((a, b) => a.line - b.line);
  }

  error(place: Place, message: string): void {
    this.#blocking.add(this.#add(place, 'error', message));
    if (++this.#errors <= MAX_ERRORS) return;
    this.#blocking.add(
      this.#add(place, 'error', `Reading stopped here, after ${MAX_ERRORS} errors. Mend those first.`),
    );
    this.throwIfBlocked();
  }

  warn(place: Place, message: string): void {
    this.#add(place, 'warning', message);
  }

  /** A warning, since the file is valid WCF, about something without which a host or client must not start. */
  refuse(place: Place, message: string): void {
    this.#blocking.add(this.#add(place, 'warning', message));
  }

  /** The fix for a name that is not among those that the file defines. */
  suggest(name: string, defined: Iterable<string>, fallback: string): string {
    return ++this.#suggestions <= MAX_SUGGESTIONS ? suggest(name, defined, fallback) : fallback;
  }

  throwIfBlocked(): void {
    if (this.#blocking.size === 0) return;
    throw new ConfigurationErrorsException(this.all.filter((problem) => this.#blocking.has(problem)));
  }

  #add({ line, file }: Place, severity: ConfigProblem['severity'], message: string): ConfigProblem {
    const key = `${file} ${line} ${message}`;
    const problem = this.#found.get(key) ?? { line, file, severity, message };
    this.#found.set(key, problem);
    return problem;
  }
}
