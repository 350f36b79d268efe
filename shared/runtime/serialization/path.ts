import { FormatException, SerializationException, XmlException } from '../errors.ts';

/** Where in a value the serializer is, so that an error can say `order.Lines[2].Price`. */
export class MemberPath {
  readonly #steps: (string | number)[] = [];

  get depth(): number {
    return this.#steps.length;
  }

  enter(step: string | number): void {
    this.#steps.push(step);
  }

  leave(): void {
    this.#steps.pop();
  }

  /** An error about the value at this place. */
  error(problem: string): SerializationException {
    const steps = this.#steps.length > 24 ? [...this.#steps.slice(0, 12), '…', ...this.#steps.slice(-12)] : this.#steps;
    const path = steps.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
    return new SerializationException(`${path.replace(/^\./, '')}: ${problem}`);
  }

  /** Adds this place to an error that a value's type threw. */
  locate(error: unknown): unknown {
    return error instanceof FormatException || error instanceof XmlException ? this.error(error.message) : error;
  }
}

/** How deep a value may be, whatever the binding allows, since the serializer is recursive. */
export const MAX_VALUE_DEPTH = 1000;
