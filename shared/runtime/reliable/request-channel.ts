import type { Channel, Receiver } from '../channels/channel.ts';
import { ProtocolException } from '../errors.ts';
import { NoReplyException } from '../http/client.ts';
import type { Message } from '../messages/message.ts';
import type { Acknowledgement, Position } from './headers.ts';
import { terminateSequence } from './protocol-messages.ts';
import { covers, including, type Range } from './ranges.ts';
import { SendingSession, type SessionTerms } from './sending-session.ts';
import { Transmission, type Try } from './transmission.ts';

/**
 * The client's side of a session in which the service can only answer. A lost reply is therefore fetched by sending
 * the request again, and a transmission ends with its reply: null for a one-way message.
 */
export class RequestChannel extends SendingSession<Message | null> implements Channel {
  readonly sessionId: string;
  protected readonly receiver: Receiver;
  #replies: Range[] = [];

  constructor(terms: SessionTerms, receiver: Receiver) {
    super(terms);
    this.sessionId = terms.outboundId;
    this.receiver = receiver;
  }

  async request(message: Message, signal: AbortSignal): Promise<Message> {
    const reply = await this.transmit(message, signal);
    if (reply) return reply;
    throw new NoReplyException(
      `${this.terms.peer.address} acknowledged the request but sent no reply. Check whether the operation is one-way in the service's contract.`,
    );
  }

  async send(message: Message, signal: AbortSignal): Promise<void> {
    const reply = await this.transmit(message, signal);
    if (!reply) return;
    const why = reply.fault?.reason ?? "Check whether the operation is two-way in the service's contract.";
    throw new ProtocolException(`${this.terms.peer.address} answered a one-way message. ${why}`);
  }

  async close(): Promise<void> {
    await this.outbound.drain();
    this.isLeaving = true;
    try {
      await this.transmitLast();
      await this.#terminate();
    } catch {
      // Every call has had its answer, so a service that has already gone is no reason to fail.
    }
    this.finish();
  }

  protected acknowledgement(): Acknowledgement | undefined {
    const { inboundId: id } = this.terms;
    return id && this.#replies.length > 0 ? { id, ranges: this.#replies } : undefined;
  }

  protected tryAt(message: Message, position: Position): Try<Message | null> {
    return async (signal, finish) => {
      const response = await this.post(this.stamp(message, { position }), signal);
      if (response?.position) {
        this.#replies = including(this.#replies, response.position.number);
        finish(response.message);
      } else if (covers(response?.acknowledgement?.ranges ?? [], position.number)) {
        finish(null);
      }
    };
  }

  /** The service has released the instance by now, so this is worth one resend and a short wait, no more. */
  async #terminate(): Promise<void> {
    const { peer, settings, outboundId } = this.terms;
    const message = this.stamp(terminateSequence(outboundId));
    await new Transmission<void>({ ...settings, maxRetryCount: 1 }, 0, async (_signal, finish) => {
      const error = await peer.notify(message);
      if (error) throw error;
      finish();
    }).outcome;
  }
}
