import { Semaphore } from '../runtime/dispatch/semaphore.ts';

/** Lets a fixed number of tasks run at once, in the order in which they came. */
export class Slots extends Semaphore {
  async run<T>(task: () => Promise<T>): Promise<T> {
    const turn = this.acquire();
    if (turn) await turn;
    try {
      return await task();
    } finally {
      this.release();
    }
  }
}
