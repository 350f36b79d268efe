import { setTimeout as delay } from 'node:timers/promises';
import type { BindingSettings } from '../bindings/settings.ts';
import type { Listener, ListenOptions } from '../channels/channel.ts';
import { INBOUND_ONLY } from '../channels/inbound-only.ts';
import { SessionCodec } from '../channels/session-codec.ts';
import { serviceErrors } from '../diagnostics.ts';
import type { MessageEncoder } from '../encoding/encoder.ts';
import { asError } from '../errors.ts';
import { queueName } from './addresses.ts';
import { type Destination, deliver, MsmqPoisonMessageException } from './delivery.ts';
import { locate } from './locations.ts';
import type { QueueSettings } from './settings.ts';
import type { QueueReader, QueueStore, StoreLocation } from './store.ts';
import { currentTransaction } from './transaction.ts';

/** How long a listener waits before it goes back to a store that has failed, in milliseconds. */
const RECONNECT_DELAY = 1000;

/** Hands the messages of one queue to a service, one at a time and oldest first. */
export class QueueListener implements Listener {
  readonly uri: URL;
  readonly #location: StoreLocation;
  readonly #destination: Destination;
  readonly #faultHost: ListenOptions['fault'];
  readonly #stop = new AbortController();
  #store: QueueStore | undefined;
  #running: Promise<void> | undefined;
  #lastReport: string | undefined;

  constructor(
    { uri, accept, fault }: ListenOptions,
    encoder: MessageEncoder,
    settings: QueueSettings & BindingSettings,
  ) {
    const queue = queueName(uri);
    const codec = new SessionCodec(encoder, { side: 'service', address: uri.href, transport: 'queue' });
    this.uri = uri;
    this.#location = locate(uri, settings.broker);
    this.#destination = { queue, settings, codec, receiver: accept(INBOUND_ONLY), stopping: this.#stop.signal };
    this.#faultHost = fault;
  }

  /** Rejects if the store cannot be used now. Later trouble with it is reported, and outlasted. */
  async start(): Promise<this> {
    const reader = await this.#connect();
    // A host that was opened inside a transaction is no part of it.
    this.#running = currentTransaction.run(undefined, () => this.#run(reader));
    return this;
  }

  async close(): Promise<void> {
    this.#stop.abort();
    await this.#running;
  }

  abort(): void {
    this.#stop.abort();
    void this.#store?.close();
  }

  async #run(first: QueueReader): Promise<void> {
    const { signal } = this.#stop;
    for (let reader: QueueReader | undefined = first; !signal.aborted; reader = undefined) {
      try {
        await this.#serve(reader ?? (await this.#connect()));
      } catch (error) {
        if (!signal.aborted) this.#report(asError(error));
      }
      await this.#store?.close();
      await delay(RECONNECT_DELAY, undefined, { signal }).catch(() => {});
    }
  }

  async #serve(reader: QueueReader): Promise<never> {
    for (;;) {
      await deliver(await reader.next(this.#stop.signal), this.#destination);
      this.#lastReport = undefined;
    }
  }

  async #connect(): Promise<QueueReader> {
    const store = await this.#location.open();
    this.#store = store;
    try {
      return await store.read(this.#destination.queue);
    } catch (error) {
      await store.close();
      throw error;
    }
  }

  /** Says each trouble once, however long it lasts. */
  #report(error: Error): void {
    if (error.message !== this.#lastReport) serviceErrors.publish(() => ({ error, operation: undefined }));
    this.#lastReport = error.message;
    if (error instanceof MsmqPoisonMessageException) this.#faultHost?.(error);
  }
}
