import { Semaphore } from '../dispatch/semaphore.ts';
import { invalidAcknowledgement } from './faults.ts';
import type { Acknowledgement, Position } from './headers.ts';
import { covers } from './ranges.ts';
import type { ReliableSettings } from './settings.ts';
import { Transmission, type Try } from './transmission.ts';

/** Refused connections that a message outlasts: enough for a gateway to restart, too few to hide a host that has gone. */
const REFUSALS = 2;

/** The sending end of a sequence: it numbers messages, and keeps at most a window of them on their way. */
export class OutboundSequence<T> {
  readonly id: string;
  readonly #settings: ReliableSettings;
  readonly #window: Semaphore;
  readonly #onTheirWay = new Map<number, Transmission<T>>();
  readonly #unfinished = new Set<Promise<T>>();
  #count = 0;
  #failure: Error | undefined;

  constructor(id: string, settings: ReliableSettings) {
    this.id = id;
    this.#settings = settings;
    this.#window = new Semaphore(settings.maxTransferWindowSize);
  }

  /** Sends the next message, once the window has room for it. */
  async send(tryAt: (position: Position) => Try<T>): Promise<T> {
    const sending = this.#sendInTurn(tryAt);
    this.#unfinished.add(sending);
    return sending.finally(() => this.#unfinished.delete(sending));
  }

  /** Resolves when every message has arrived, and rejects if the sequence fails first. */
  async drain(): Promise<void> {
    while (this.#unfinished.size > 0) await Promise.allSettled(this.#unfinished);
    if (this.#failure) throw this.#failure;
  }

  /** Sends the message that ends the sequence. Call it after `drain`. */
  sendLast(tryAt: (position: Position) => Try<T>): Promise<T> {
    return this.#transmit(tryAt, true);
  }

  /** Finishes every transmission that the acknowledgement covers. */
  acknowledge({ ranges }: Acknowledgement, value: T): void {
    for (const [number, transmission] of this.#onTheirWay) {
      if (covers(ranges, number)) transmission.finish(value);
    }
  }

  check(acknowledgement: Acknowledgement): void {
    checkAcknowledgement(acknowledgement, this.id, this.#count);
  }

  fail(error: Error): void {
    this.#failure ??= error;
    for (const transmission of this.#onTheirWay.values()) transmission.fail(error);
  }

  async #sendInTurn(tryAt: (position: Position) => Try<T>): Promise<T> {
    await this.#window.acquire();
    try {
      return await this.#transmit(tryAt, false);
    } finally {
      this.#window.release();
    }
  }

  async #transmit(tryAt: (position: Position) => Try<T>, isLast: boolean): Promise<T> {
    if (this.#failure) throw this.#failure;
    const position = { id: this.id, number: ++this.#count, isLast };
    const transmission = new Transmission(this.#settings, isLast ? 0 : REFUSALS, tryAt(position));
    this.#onTheirWay.set(position.number, transmission);
    try {
      return await transmission.outcome;
    } catch (error) {
      this.fail(error as Error);
      throw error;
    } finally {
      this.#onTheirWay.delete(position.number);
    }
  }
}

/** Refuses an acknowledgement that cannot be true of a sequence with this id and this many messages. */
export function checkAcknowledgement(acknowledgement: Acknowledgement, id: string | undefined, sent: number): void {
  const isPossible = acknowledgement.id === id && acknowledgement.ranges.every(([, upper]) => upper <= sent);
  if (!isPossible) throw invalidAcknowledgement(acknowledgement);
}
