import { type MessageEvent, messageEvents } from '../diagnostics.ts';
import type { MessageEncoder } from '../encoding/encoder.ts';
import { asError, CommunicationException, ProtocolException, QuotaExceededException } from '../errors.ts';
import type { Message } from '../messages/message.ts';
import { maskMessage } from '../messages/secrets.ts';

/** One end of a connection, as traces and errors name it. */
export type LinkEnd = Pick<MessageEvent, 'side' | 'address' | 'transport'>;

/** Encodes and decodes the messages of one session, and shows each to the observers of messages. */
export class SessionCodec {
  readonly end: LinkEnd;
  readonly #encoder: MessageEncoder;

  constructor(encoder: MessageEncoder, end: LinkEnd) {
    this.end = end;
    this.#encoder = encoder;
  }

  encode(message: Message): Buffer {
    const { bytes } = this.#encoder.encode(message);
    this.#trace('sent', bytes, message);
    return bytes;
  }

  decode(bytes: Buffer): Message {
    let message: Message | undefined;
    try {
      message = this.#encoder.decode(bytes, this.#encoder.contentType);
      return message;
    } catch (cause) {
      if (cause instanceof QuotaExceededException) throw cause;
      throw new ProtocolException(`A message at ${this.end.address} cannot be read. ${asError(cause).message}`, {
        cause,
      });
    } finally {
      this.#trace('received', bytes, message);
    }
  }

  /** Explains why the connection of a running session was lost. */
  lost(cause: Error): CommunicationException {
    if (cause instanceof CommunicationException) return cause;
    const { side, address } = this.end;
    const guess =
      side === 'client'
        ? 'The service may have stopped, or dropped a session that was idle for its receiveTimeout.'
        : 'The client has stopped, or has aborted its channel.';
    return new CommunicationException(`The connection to ${address} broke (${cause.message}). ${guess}`, { cause });
  }

  #trace(direction: MessageEvent['direction'], { length: size }: Buffer, whole: Message | undefined): void {
    const { contentType } = this.#encoder;
    messageEvents.publish(() => {
      const message = whole && maskMessage(whole);
      return { ...this.end, direction, size, contentType, message, envelope: message?.envelope };
    });
  }
}
