import { weightOf } from '../channels/weight.ts';
import type { Message } from '../messages/message.ts';

/** What a request weighs besides its body, so that a flood of tiny ones counts too. */
const OVERHEAD_BYTES = 2048;
/** So few requests never fill a backlog, however large the binding lets them be. */
const FEW = 32;
/** The tree of an ordinary message takes up to this many times its size in memory. */
const USUAL_GROWTH = 4;
/** No tree from so few bytes is worth weighing. */
const SMALL_BYTES = 1024;

export const TOO_BUSY =
  "The service has too many unfinished calls. To let more wait, raise maxPendingMessagesTotalSize on the service's binding.";

/**
 * The requests that an HTTP or UDP endpoint has taken and not finished. A one-way caller is answered at once and can send the
 * next, so nothing else would stop them from piling up behind a throttle.
 */
export class Backlog {
  readonly #limit: number;
  #count = 0;
  #weight = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get isFull(): boolean {
    return this.#weight >= this.#limit && this.#count >= FEW;
  }

  add(size: number): void {
    this.#count++;
    this.#weight += size + OVERHEAD_BYTES;
  }

  /** Counts a request for more once it is known to have made an unusually large tree. Gives the size to remove. */
  reweigh(size: number, message: Message): number {
    // Weighing walks the whole tree, and one request alone is no flood.
    if (size <= SMALL_BYTES || this.#count === 1) return size;
    const counted = Math.max(size, Math.floor(weightOf(message, size) / USUAL_GROWTH));
    this.#weight += counted - size;
    return counted;
  }

  remove(size: number): void {
    this.#count--;
    this.#weight -= size + OVERHEAD_BYTES;
  }
}
