import { attempt, describeTime } from '../channels/deadline.ts';
import { type MessageEvent, messageEvents } from '../diagnostics.ts';
import type { Posting, QueueStore, StoreLocation } from './store.ts';

/** A message that is ready to be stored, and what a trace shows of it once it is. */
export interface Outgoing extends Posting {
  readonly event: MessageEvent;
}

/** Stores one client's messages in the order of its calls, and connects again when the connection has been lost. */
export class Sender {
  readonly location: StoreLocation;
  readonly #sendTimeout: number;
  #store: QueueStore | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  constructor(location: StoreLocation, sendTimeout: number) {
    this.location = location;
    this.#sendTimeout = sendTimeout;
  }

  async open(): Promise<QueueStore> {
    if (this.#store?.isLost) await this.#disconnect();
    this.#store ??= await this.location.open();
    return this.#store;
  }

  send(messages: readonly Outgoing[], signal: AbortSignal): Promise<void> {
    const sent = this.#last.then(() => this.#send(messages, signal));
    this.#last = sent.catch(() => {});
    return sent;
  }

  /** Sends a transaction's messages, which have no call left to time them. Their channel may have closed by now. */
  commit(messages: readonly Outgoing[]): Promise<void> {
    const milliseconds = this.#sendTimeout;
    const explain = (): string =>
      `${this.location.name} did not confirm the transaction within ${describeTime(milliseconds)}. It has all the messages or none. If it needs longer, raise sendTimeout.`;
    return attempt({ milliseconds, explain }, (signal) => this.send(messages, signal)).outcome;
  }

  close(): Promise<void> {
    this.#isClosed = true;
    return this.#disconnect();
  }

  async #send(messages: readonly Outgoing[], signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    const store = await this.open();
    try {
      for (const { event } of messages) messageEvents.publish(() => event);
      await store.add(messages, signal);
    } finally {
      if (this.#isClosed) await this.#disconnect();
    }
  }

  async #disconnect(): Promise<void> {
    const store = this.#store;
    this.#store = undefined;
    await store?.close();
  }
}
