import {
  asError,
  CommunicationObjectAbortedException,
  CommunicationObjectFaultedException,
  ObjectDisposedException,
} from '../errors.ts';
import { type Attempt, attempt, describeTime } from './deadline.ts';

export type CommunicationState = 'created' | 'opening' | 'opened' | 'closing' | 'closed' | 'faulted';

export interface LifeCycleTimeouts {
  readonly openTimeout: number;
  readonly closeTimeout: number;
}

/**
 * The life cycle that hosts and channels share. It only moves forward, so nothing is ever reopened:
 *
 *     created → opening → opened → closing → closed
 *                  └─────────┴──→ faulted ──────┘
 */
export abstract class CommunicationObject implements AsyncDisposable {
  readonly #noun: string;
  readonly #timeouts: LifeCycleTimeouts;
  readonly #listeners: [CommunicationState, () => void][] = [];
  #state: CommunicationState = 'created';
  #cause: Error | undefined;
  #transition: Attempt<void> | undefined;
  #opened: Promise<void> | undefined;
  #closed: Promise<void> | undefined;

  /** `noun` is what errors call the object: "host" or "channel". */
  protected constructor(noun: string, timeouts: LifeCycleTimeouts) {
    this.#noun = noun;
    this.#timeouts = timeouts;
  }

  protected abstract onOpen(signal: AbortSignal): Promise<void>;
  protected abstract onClose(signal: AbortSignal): Promise<void>;
  /** Releases everything at once. `reason` is what work in flight fails with. */
  protected abstract onAbort(reason: Error): void;

  get state(): CommunicationState {
    return this.#state;
  }

  /** How many milliseconds `close()` waits for work in flight. */
  get closeTimeout(): number {
    return this.#timeouts.closeTimeout;
  }

  /** Calls the listener when the object enters a state. */
  on(state: CommunicationState, listener: () => void): void {
    this.#listeners.push([state, listener]);
  }

  /** A failure to open leaves the object faulted. */
  async open(): Promise<void> {
    this.throwIfUnusable();
    this.#opened ??= this.#open();
    return this.#opened;
  }

  /** Lets work in flight finish, then closes. On a faulted object it aborts, then throws. */
  async close(): Promise<void> {
    if (this.#state === 'faulted') {
      const error = this.#faulted();
      this.abort();
      throw error;
    }
    if (this.#state === 'opening') await this.#opened?.catch(() => {});
    if (this.#state === 'opened') this.#closed = this.#close();
    if (this.#state === 'closing') return this.#closed;
    this.abort();
  }

  /** Closes at once, without waiting for anything. It never throws. */
  abort(): void {
    if (this.#state === 'closed') return;
    this.#stop('closed', new CommunicationObjectAbortedException(`The ${this.#noun} was aborted.`));
  }

  /** What `await using` calls. Unlike in .NET it is quiet on a faulted object, so that the first error gets through. */
  async [Symbol.asyncDispose](): Promise<void> {
    if (this.#state === 'faulted') this.abort();
    else await this.close();
  }

  protected fault(cause: Error): void {
    if (this.#state === 'closed' || this.#state === 'faulted') return;
    this.#cause = cause;
    this.#stop('faulted', cause);
  }

  protected throwIfUnusable(): void {
    if (this.#state === 'faulted') throw this.#faulted();
    if (this.#state === 'closing' || this.#state === 'closed') {
      throw new ObjectDisposedException(`The ${this.#noun} is closed and cannot be used again. Create a new one.`);
    }
  }

  async #open(): Promise<void> {
    try {
      await this.#run('opening', 'openTimeout', (signal) => this.onOpen(signal));
    } catch (error) {
      this.fault(asError(error));
      throw error;
    }
    if (this.#state === 'opening') this.#enter('opened');
  }

  async #close(): Promise<void> {
    try {
      await this.#run('closing', 'closeTimeout', (signal) => this.onClose(signal));
    } catch (error) {
      const wasAborted = this.#state === 'closed';
      this.abort();
      if (!wasAborted) throw error;
    }
    if (this.#state !== 'closed') this.#enter('closed');
  }

  #run(
    state: 'opening' | 'closing',
    setting: keyof LifeCycleTimeouts,
    work: (signal: AbortSignal) => Promise<void>,
  ): Promise<void> {
    const milliseconds = this.#timeouts[setting];
    const explain = (): string =>
      `The ${this.#noun} was still ${state} after ${describeTime(milliseconds)}. If it needs longer, raise ${setting}.`;
    this.#enter(state);
    this.#transition = attempt({ milliseconds, explain }, work);
    return this.#transition.outcome;
  }

  #stop(state: 'closed' | 'faulted', reason: Error): void {
    const isChanging = this.#state === 'opening' || this.#state === 'closing';
    this.#state = state;
    if (isChanging) this.#transition?.cancel(reason);
    this.onAbort(reason);
    this.#enter(state);
  }

  #enter(state: CommunicationState): void {
    this.#state = state;
    for (const [wanted, listener] of this.#listeners) if (wanted === state) listener();
  }

  #faulted(): Error {
    return new CommunicationObjectFaultedException(
      `The ${this.#noun} is faulted and cannot be used again. Abort it and create a new one. The cause was: ${this.#cause?.message}`,
      { cause: this.#cause },
    );
  }
}
