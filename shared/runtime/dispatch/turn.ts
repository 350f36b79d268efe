import type { CurrentCall } from '../calling/current-call.ts';
import type { OperationDescription } from '../contracts/description.ts';
import { InvalidOperationException } from '../errors.ts';
import type { Semaphore } from './semaphore.ts';

/** One call's hold on the lock of its instance. It lasts across awaits, until the operation has finished. */
export class Turn implements CurrentCall {
  readonly #lock: Semaphore;
  readonly #session: object;
  readonly #isReentrant: boolean;
  #isHeld = false;
  #isOver = false;
  #callsOut = 0;
  #taking: Promise<void> | undefined;

  constructor(lock: Semaphore, session: object, isReentrant: boolean) {
    this.#lock = lock;
    this.#session = session;
    this.#isReentrant = isReentrant;
  }

  take(): Promise<void> {
    this.#taking ??= this.#acquire();
    return this.#taking;
  }

  end(): void {
    this.#isOver = true;
    this.#yield();
  }

  async callOut<T>(
    operation: OperationDescription,
    callbackTo: object | undefined,
    call: () => Promise<T>,
  ): Promise<T> {
    if (this.#isOver) return call();
    if (!this.#isReentrant) {
      if (callbackTo !== this.#session) return call();
      throw new InvalidOperationException(
        `The callback ${operation.name} would deadlock: it waits for the very client whose call holds this instance. Make the callback one-way, or set concurrencyMode to 'reentrant' or 'multiple'.`,
      );
    }
    this.#callsOut++;
    this.#yield();
    try {
      return await call();
    } finally {
      // While another of its calls is still out, the operation must go on letting others in.
      if (--this.#callsOut === 0 && !this.#isOver) await this.take();
    }
  }

  async #acquire(): Promise<void> {
    await this.#lock.acquire();
    this.#taking = undefined;
    this.#isHeld = true;
    // While it waited, the operation may have finished or called out again.
    if (this.#isOver || this.#callsOut > 0) this.#yield();
  }

  #yield(): void {
    if (this.#isHeld) this.#lock.release();
    this.#isHeld = false;
  }
}
