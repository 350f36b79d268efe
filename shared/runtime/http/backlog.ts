/** What a request weighs besides its body, so that a flood of tiny ones counts too. */
const OVERHEAD_BYTES = 2048;
/** So few requests never fill a backlog, however large the binding lets them be. */
const FEW = 32;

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

  remove(size: number): void {
    this.#count--;
    this.#weight -= size + OVERHEAD_BYTES;
  }
}
