import type { Message } from '../messages/message.ts';
import { uniqueId } from './unique-id.ts';

interface Waiter {
  resolve(reply: Message): void;
  reject(reason: unknown): void;
}

/** Matches replies to requests where both share one link: a reply's RelatesTo header names its request's MessageID. */
export class PendingReplies {
  readonly #waiters = new Map<string, Waiter>();

  get size(): number {
    return this.#waiters.size;
  }

  /** Sends the request with `send`, and resolves with its reply. Once the signal aborts, the reply is not wanted. */
  request(message: Message, signal: AbortSignal, send: () => Promise<void> | undefined): Promise<Message> {
    message.messageId ??= uniqueId();
    const id = message.messageId;
    return new Promise((resolve, reject) => {
      const fail = (reason: unknown): void => {
        this.#waiters.delete(id);
        reject(reason);
      };
      this.#waiters.set(id, { resolve, reject });
      signal.addEventListener('abort', () => fail(signal.reason));
      try {
        send()?.catch(fail);
      } catch (error) {
        fail(error);
      }
    });
  }

  /** Hands a reply to its caller. One that nobody waits for any more is dropped. */
  settle(reply: Message): void {
    const id = reply.relatesTo ?? '';
    this.#waiters.get(id)?.resolve(reply);
    this.#waiters.delete(id);
  }

  rejectAll(reason: Error): void {
    for (const waiter of this.#waiters.values()) waiter.reject(reason);
    this.#waiters.clear();
  }
}
