import { on } from 'node:events';
import type { Channel, ChannelModel, ConfirmChannel, ConsumeMessage } from 'amqplib';
import { BINARY_TYPE } from '../binary/binary-encoder.ts';
import { CommunicationException } from '../errors.ts';
import { brokerFailure, connectToBroker, ignoringErrors, inTransaction } from './rabbit-connection.ts';
import {
  FORMAT_VERSION,
  type HeldMessage,
  type Label,
  type Posting,
  type QueueReader,
  type QueueStore,
} from './store.ts';

/** The longest that RabbitMQ lets a message wait, in milliseconds: 49 days. */
const LONGEST_DELAY = 2 ** 32 - 1;

/** Durable queues on a RabbitMQ broker, which any number of machines share. */
export class RabbitStore implements QueueStore {
  readonly #name: string;
  readonly #connection: ChannelModel;
  readonly #channel: ConfirmChannel;
  readonly #lost = new AbortController();

  static async open(url: URL, name: string): Promise<RabbitStore> {
    const connection = await connectToBroker(url, name);
    try {
      return new RabbitStore(name, connection, ignoringErrors(await connection.createConfirmChannel()));
    } catch (error) {
      await connection.close().catch(() => {});
      throw brokerFailure(name, error);
    }
  }

  private constructor(name: string, connection: ChannelModel, channel: ConfirmChannel) {
    this.#name = name;
    this.#connection = connection;
    this.#channel = channel.on('close', () => this.#lost.abort());
  }

  get isLost(): boolean {
    return this.#lost.signal.aborted;
  }

  add(postings: readonly Posting[], signal?: AbortSignal): Promise<void> {
    return this.#explained(async () => {
      // The broker confirms a message for a queue that does not exist, and throws it away.
      for (const queue of new Set(postings.map(({ queue }) => queue))) await this.#declare(queue);
      signal?.throwIfAborted();
      const publishAll = (channel: Channel): void => {
        for (const posting of postings) publish(channel, posting);
      };
      if (postings.length > 1) return inTransaction(this.#connection, publishAll);
      publishAll(this.#channel);
      await this.#channel.waitForConfirms();
    });
  }

  read(queue: string): Promise<QueueReader> {
    return this.#explained(async () => {
      const channel = this.#channel;
      const arrivals = on(channel, 'arrival', { signal: this.#lost.signal });
      await this.#declare(queue);
      // One at a time, so that the rest stay in order for whichever host is free.
      await channel.prefetch(1);
      await channel.consume(queue, (message) => channel.emit('arrival', message));
      return { next: (signal) => this.#explained(() => this.#next(arrivals, signal)) };
    });
  }

  count(queue: string): Promise<number> {
    return this.#explained(async () => (await this.#declare(queue)) + (await this.#declareWaitingRoom(queue)));
  }

  async close(): Promise<void> {
    // Closing the channel first makes sure that the broker has had its acknowledgements.
    await this.#channel.close().catch(() => {});
    await this.#connection.close().catch(() => {});
  }

  async #next(arrivals: AsyncIterator<unknown[]>, signal: AbortSignal): Promise<HeldMessage> {
    signal.throwIfAborted();
    const stop = (): void => void arrivals.return?.();
    signal.addEventListener('abort', stop);
    const { value } = await arrivals.next().finally(() => signal.removeEventListener('abort', stop));
    const message: ConsumeMessage | undefined = value?.[0];
    if (!message || this.isLost) throw new Error('the queue was deleted, or the connection was closed');
    return {
      body: message.content,
      label: this.#labelOf(message),
      settle: (successor) =>
        this.#explained(async () => {
          if (successor?.delay) await this.#declareWaitingRoom(successor.queue);
          if (successor) await this.add([successor]);
          this.#channel.ack(message);
        }),
    };
  }

  #labelOf({ properties }: ConsumeMessage): Label {
    const { 'wcf-format': format, 'wcf-label': label } = properties.headers ?? {};
    if (!(format > FORMAT_VERSION)) return typeof label === 'object' ? { ...label } : {};
    throw new CommunicationException(
      `A newer version wrote the next message at ${this.#name}, in format ${format}, and this one reads format ${FORMAT_VERSION}. It stays in its queue. Upgrade this service.`,
    );
  }

  /** Resolves with the number of messages that wait there. */
  async #declare(queue: string): Promise<number> {
    return (await this.#channel.assertQueue(queue, { durable: true })).messageCount;
  }

  /** Nobody reads this queue. Its messages expire, upon which the broker moves them to the real one. */
  async #declareWaitingRoom(queue: string): Promise<number> {
    const options = { durable: true, deadLetterExchange: '', deadLetterRoutingKey: queue };
    return (await this.#channel.assertQueue(waitingRoomOf(queue), options)).messageCount;
  }

  async #explained<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      throw brokerFailure(this.#name, this.isLost && (error as Error).name === 'AbortError' ? CONNECTION_LOST : error);
    }
  }
}

const CONNECTION_LOST = new Error('the connection was lost');

function waitingRoomOf(queue: string): string {
  return `${queue};retry`;
}

function publish(channel: Channel, { queue, body, label, delay }: Posting): void {
  channel.sendToQueue(delay ? waitingRoomOf(queue) : queue, body, {
    persistent: true,
    contentType: BINARY_TYPE,
    headers: { 'wcf-format': FORMAT_VERSION, 'wcf-label': label },
    expiration: delay ? Math.min(Math.ceil(delay), LONGEST_DELAY) : undefined,
  });
}
