import type { Channel } from '../channels/channel.ts';
import { attempt } from '../channels/deadline.ts';
import {
  CommunicationException,
  MessageSecurityException,
  ProtocolException,
  QuotaExceededException,
  SecurityNegotiationException,
  TimeoutException,
} from '../errors.ts';
import { NoReplyException } from '../http/client.ts';
import { HttpStatusException } from '../http/status-errors.ts';
import { Message } from '../messages/message.ts';

/** How long a message that is sent only once may keep its connection, in milliseconds. */
const NOTICE_TIMEOUT = 2000;

/** The other side of a session, as the unreliable transport reaches it. */
export class Peer {
  readonly address: string;
  readonly #transport: Promise<Channel>;
  #isClosed = false;

  constructor(address: string, transport: Promise<Channel>) {
    this.address = address;
    this.#transport = transport;
  }

  /** Sends a message once, and resolves with what came back on the same connection, if anything did. */
  async post(message: Message, signal: AbortSignal): Promise<Message | undefined> {
    const transport = await this.#transport;
    if (this.#isClosed) return undefined;
    try {
      return await transport.request(new Message({ ...message, to: this.address }), signal);
    } catch (error) {
      if (error instanceof NoReplyException) return undefined;
      throw error;
    }
  }

  /** Sends a message whose loss the session can bear. It resolves soon, with the error if there was one. */
  notify(message: Message): Promise<unknown> {
    const deadline = { milliseconds: NOTICE_TIMEOUT, explain: () => `${this.address} did not answer.` };
    return attempt(deadline, (signal) => this.post(message, signal)).outcome.then(
      () => undefined,
      (error: unknown) => error,
    );
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    (await this.#transport).abort();
  }
}

/** Whether an error is the network's doing, so that the same message may get through if it is sent again. */
export function mayPassNextTime(error: Error): boolean {
  if (error instanceof HttpStatusException) return error.status >= 500 || [408, 429].includes(error.status);
  const isLasting = [
    ProtocolException,
    QuotaExceededException,
    MessageSecurityException,
    SecurityNegotiationException,
  ].some((kind) => error instanceof kind);
  return !isLasting && (error instanceof CommunicationException || error instanceof TimeoutException);
}
