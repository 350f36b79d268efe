import type { BindingSettings } from '../bindings/settings.ts';
import type { Listener, ListenOptions, Receiver } from '../channels/channel.ts';
import { INBOUND_ONLY } from '../channels/inbound-only.ts';
import { messageTooLarge } from '../channels/network-errors.ts';
import { SessionCodec } from '../channels/session-codec.ts';
import { uniqueId } from '../channels/unique-id.ts';
import { serviceErrors } from '../diagnostics.ts';
import type { MessageEncoder } from '../encoding/encoder.ts';
import { asError } from '../errors.ts';
import { faultMessage } from '../formatting/faults.ts';
import { Backlog } from '../http/backlog.ts';
import type { Message } from '../messages/message.ts';
import { dispatcherFault } from '../messages/standard-faults.ts';
import { expectUnicast, type Peer, sendDatagram, tooLargeToSend } from './datagrams.ts';
import { UdpPort } from './port.ts';

/** Serves the datagrams for one address, and sends each reply to where its request came from. */
export class UdpListener implements Listener {
  readonly uri: URL;
  readonly #port: UdpPort;
  readonly #codec: SessionCodec;
  readonly #receiver: Receiver;
  readonly #limit: number;
  readonly #pending = new Set<Promise<unknown>>();
  #state: 'open' | 'closing' | 'closed' = 'open';

  static async start(options: ListenOptions, encoder: MessageEncoder, settings: BindingSettings): Promise<UdpListener> {
    expectUnicast(options.uri);
    return new UdpListener(await UdpPort.open(options.uri), options, encoder, settings);
  }

  private constructor(
    port: UdpPort,
    { uri, accept }: ListenOptions,
    encoder: MessageEncoder,
    settings: BindingSettings,
  ) {
    this.uri = port.resolve(uri);
    this.#port = port;
    this.#codec = new SessionCodec(encoder, { side: 'service', address: this.uri.href, transport: 'udp' });
    this.#limit = settings.maxReceivedMessageSize;
    const backlog = new Backlog(settings.maxPendingMessagesTotalSize);
    port.add(this.uri, (bytes, from) => {
      // UDP cannot ask a sender to slow down, so what finds no room is dropped.
      if (this.#state !== 'open' || backlog.isFull) return;
      this.#track(this.#take(bytes, from, backlog));
    });
    this.#receiver = accept(INBOUND_ONLY);
  }

  async close(): Promise<void> {
    if (this.#state === 'open') this.#state = 'closing';
    while (this.#pending.size > 0) await Promise.all(this.#pending);
    this.abort();
  }

  abort(): void {
    if (this.#state !== 'closed') this.#port.remove(this.uri);
    this.#state = 'closed';
  }

  async #take(bytes: Buffer, from: Peer, backlog: Backlog): Promise<void> {
    const message = this.#codec.decode(bytes);
    backlog.add(bytes.length);
    const size = backlog.reweigh(bytes.length, message);
    await this.#serve(message, bytes.length, from).finally(() => backlog.remove(size));
  }

  async #serve(message: Message, size: number, from: Peer): Promise<void> {
    // Answering an answer could set two services talking for ever.
    if (message.fault || message.relatesTo !== undefined) return;
    const reply = (answer: Message | null): void => {
      if (answer && message.messageId !== undefined) this.#track(this.#reply(answer, from));
    };
    if (size <= this.#limit) return void (await this.#receiver.receive({ message, reply }));
    const error = messageTooLarge(this.#limit, 'service');
    if (message.replyTo !== undefined) reply(quotaFault(error, message.messageId));
    throw error;
  }

  async #reply(reply: Message, to: Peer): Promise<void> {
    if (this.#state === 'closed') return;
    reply.messageId = uniqueId();
    const bytes = this.#codec.encode(reply);
    const error = tooLargeToSend(bytes);
    await sendDatagram(this.#port.socket, error ? this.#codec.encode(quotaFault(error, reply.relatesTo)) : bytes, to);
    if (error) throw error;
  }

  #track(work: Promise<void>): void {
    const tracked = work
      .catch((error) => serviceErrors.publish(() => ({ error: asError(error), operation: undefined })))
      .finally(() => this.#pending.delete(tracked));
    this.#pending.add(tracked);
  }
}

/** Tells a caller at once what it would otherwise learn only from its timeout. */
function quotaFault(error: Error, relatesTo: string | undefined): Message {
  return Object.assign(faultMessage(dispatcherFault('QuotaExceeded', error.message)), { relatesTo });
}
