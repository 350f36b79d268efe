interface Waiter {
  readonly wake: () => void;
  next: Waiter | undefined;
}

/** Lets a fixed number in at a time. The rest wait, and enter in the order they came. */
export class Semaphore {
  #free: number;
  #first: Waiter | undefined;
  #last: Waiter | undefined;

  constructor(places: number) {
    this.#free = places;
  }

  /** Takes a place: at once, or else when the returned promise resolves. */
  acquire(): Promise<void> | undefined {
    if (this.#free > 0) {
      this.#free--;
      return undefined;
    }
    return new Promise((wake) => {
      const waiter: Waiter = { wake, next: undefined };
      if (this.#last) this.#last.next = waiter;
      else this.#first = waiter;
      this.#last = waiter;
    });
  }

  release(): void {
    const waiter = this.#first;
    if (!waiter) {
      this.#free++;
      return;
    }
    this.#first = waiter.next;
    if (!this.#first) this.#last = undefined;
    waiter.wake();
  }
}
