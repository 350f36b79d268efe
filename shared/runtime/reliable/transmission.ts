import { setMaxListeners } from 'node:events';
import { startTimer } from '../channels/deadline.ts';
import { asError, CommunicationException, EndpointNotFoundException } from '../errors.ts';
import { mayPassNextTime } from './peer.ts';
import type { ReliableSettings } from './settings.ts';

const LONGEST_BACKOFF = 16;

/** One try at getting a message across. It calls `finish` once the message is known to have arrived. */
export type Try<T> = (signal: AbortSignal, finish: (value: T) => void) => Promise<void>;

/** One message on its way: it is sent, and sent again at growing intervals, until it is finished or fails. */
export class Transmission<T> {
  readonly outcome: Promise<T>;
  readonly #settings: ReliableSettings;
  readonly #try: Try<T>;
  readonly #openTries = new AbortController();
  #settle: { resolve(value: T): void; reject(error: Error): void } | undefined;
  #timer: NodeJS.Timeout | undefined;
  #tries = 0;
  #unanswered = 0;
  #refusalsLeft: number;
  #isOutOfTries = false;
  #lastError: Error | undefined;

  /** `refusals` is how often to put up with "nothing is listening", which usually means that the peer has gone. */
  constructor(settings: ReliableSettings, refusals: number, tryOnce: Try<T>) {
    this.#settings = settings;
    this.#refusalsLeft = refusals;
    this.#try = tryOnce;
    this.outcome = new Promise((resolve, reject) => {
      this.#settle = { resolve, reject };
    });
    setMaxListeners(0, this.#openTries.signal);
    this.#send();
  }

  finish(value: T): void {
    this.#settle?.resolve(value);
    this.#stop();
  }

  fail(error: Error): void {
    this.#settle?.reject(error);
    this.#stop();
  }

  /** Earlier tries stay open: one of them may only be waiting for a slow operation. */
  #send(): void {
    const { retryInterval, maxRetryCount } = this.#settings;
    const wait = retryInterval * Math.min(2 ** this.#tries++, LONGEST_BACKOFF);
    this.#timer = startTimer(wait, () => {
      this.#isOutOfTries = this.#tries > maxRetryCount;
      if (this.#isOutOfTries) this.#failIfHopeless();
      else this.#send();
    });
    void this.#tryOnce();
  }

  async #tryOnce(): Promise<void> {
    this.#unanswered++;
    try {
      await this.#try(this.#openTries.signal, (value) => this.finish(value));
    } catch (thrown) {
      const error = asError(thrown);
      this.#lastError = error;
      const isRefusal = error instanceof EndpointNotFoundException;
      if (isRefusal ? this.#refusalsLeft-- <= 0 : !mayPassNextTime(error)) this.fail(error);
    }
    this.#unanswered--;
    this.#failIfHopeless();
  }

  #failIfHopeless(): void {
    if (!this.#isOutOfTries || this.#unanswered > 0) return;
    const cause = this.#lastError;
    const why = cause?.message ?? 'Check the network between the two sides.';
    this.fail(
      new CommunicationException(`A message was sent ${this.#tries} times and never confirmed. ${why}`, { cause }),
    );
  }

  #stop(): void {
    this.#settle = undefined;
    clearTimeout(this.#timer);
    // A lone try is about to be answered, and keeps its connection for the next message.
    if (this.#tries > 1) this.#openTries.abort();
  }
}
