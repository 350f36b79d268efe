import type { Message } from '../messages/message.ts';
import type { Release } from './session-budget.ts';

/** How many of one peer's messages are served at once. */
const MAX_RUNNING = 128;
/** What a message weighs besides its bytes, so that a flood of tiny ones counts too. */
const OVERHEAD_BYTES = 1024;
/** So few messages never fill the inbox, however large the binding lets them be. */
const FEW = 8;

interface Letter {
  readonly message: Message;
  readonly weight: number;
  readonly release: Release | undefined;
}

/** The requests that one peer has sent and that have not been dealt with yet. They start in order of arrival. */
export class Inbox {
  readonly #serve: (message: Message) => Promise<void>;
  readonly #onProgress: () => void;
  readonly #waiting: Letter[] = [];
  #running = 0;
  #weight = 0;

  /** `serve` must not reject. `onProgress` is called each time it has finished with a message. */
  constructor(serve: (message: Message) => Promise<void>, onProgress: () => void) {
    this.#serve = serve;
    this.#onProgress = onProgress;
  }

  get isEmpty(): boolean {
    return this.#running === 0;
  }

  /** Whether a message has yet to start. */
  get hasWaiting(): boolean {
    return this.#waiting.length > 0;
  }

  holdsMoreThan(bytes: number): boolean {
    return this.#weight > bytes && this.#running > FEW;
  }

  /** `release` is called once the message has been dealt with, or forgotten. */
  add(message: Message, size: number, release?: Release): void {
    const letter = { message, weight: size + OVERHEAD_BYTES, release };
    this.#weight += letter.weight;
    if (this.#running < MAX_RUNNING) void this.#run(letter);
    else this.#waiting.push(letter);
  }

  /** Forgets the messages that have not started. */
  clear(): void {
    for (const { release } of this.#waiting.splice(0)) release?.();
  }

  async #run({ message, weight, release }: Letter): Promise<void> {
    this.#running++;
    await this.#serve(message);
    this.#running--;
    this.#weight -= weight;
    const next = this.#waiting.shift();
    if (next) void this.#run(next);
    release?.();
    this.#onProgress();
  }
}
