import { escapeHidden } from '../hidden-characters.ts';
import { Unsupported } from './definitions.ts';

/** Collects what could not be imported, so that the rest still can be. */
export class Warnings {
  readonly #texts = new Set<string>();

  get all(): string[] {
    return [...this.#texts];
  }

  add(text: string): void {
    this.#texts.add(escapeHidden(text));
  }

  /** The result of the work; or, if it meets something unsupported, undefined and a warning that `what` is left out. */
  attempt<T>(what: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.add(`${what} is left out: ${refusalIn(error)}.`);
      return undefined;
    }
  }
}

/** Why the importer or the runtime refused a definition. Any other error is thrown on. */
export function refusalIn(error: unknown): string {
  const isRefusal = error instanceof Unsupported || (error instanceof Error && error.name.endsWith('Exception'));
  if (!isRefusal) throw error;
  return error.message.replace(/\.$/, '');
}
