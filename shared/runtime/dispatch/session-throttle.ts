/** One session's place at a host, or in the line for one. */
export interface Place {
  /** Set if the session has to wait. It resolves when the wait is over, or has been given up. */
  readonly admitted: Promise<void> | undefined;
  /** Leaves the line, if the session is still in it. */
  stopWaiting(): void;
  leave(): void;
}

/** Lets a fixed number of sessions in, and a fixed number more wait in the order they came. */
export class SessionThrottle {
  readonly #maxInside: number;
  readonly #maxWaiting: number;
  readonly #inside = new Set<object>();
  readonly #waiting = new Map<object, () => void>();

  constructor(maxInside: number, maxWaiting: number) {
    this.#maxInside = maxInside;
    this.#maxWaiting = maxWaiting;
  }

  /** Undefined if the line is full too. */
  enter(session: object): Place | undefined {
    const mustWait = this.#inside.size >= this.#maxInside;
    if (mustWait && this.#waiting.size >= this.#maxWaiting) return undefined;
    if (!mustWait) this.#inside.add(session);
    return {
      admitted: mustWait ? new Promise((wake) => this.#waiting.set(session, wake)) : undefined,
      stopWaiting: () => this.#wake(session),
      leave: () => this.#leave(session),
    };
  }

  #wake(session: object): void {
    this.#waiting.get(session)?.();
    this.#waiting.delete(session);
  }

  #leave(session: object): void {
    this.#wake(session);
    const [next] = this.#waiting.keys();
    if (!this.#inside.delete(session) || !next) return;
    this.#inside.add(next);
    this.#wake(next);
  }
}
