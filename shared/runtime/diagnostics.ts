import type { Message } from './messages/message.ts';
import type { XmlElement } from './xml/element.ts';

/** One message crossing the wire, as one side saw it. */
export interface MessageEvent {
  readonly side: 'client' | 'service';
  readonly direction: 'sent' | 'received';
  /** The address that the service listens at. */
  readonly address: string;
  /** The transport's name, such as `http` or `tcp`. */
  readonly transport: string;
  /** The encoded size in bytes, without the transport's own headers. */
  readonly size: number;
  /** What the encoding is, on a transport that agrees it once for a whole session. HTTP says it in a header. */
  readonly contentType?: string;
  /** Undefined for an answer with no body, such as HTTP's 202, and for bytes that could not be read. */
  readonly message: Message | undefined;
  /** The message as XML, however it was encoded. */
  readonly envelope: XmlElement | undefined;
  /** The body, when it is text that is not a SOAP envelope. */
  readonly text?: string;
  /** The request line or status line, and the headers that say what the body is. */
  readonly http?: { readonly line: string; readonly headers: Readonly<Record<string, string>> };
}

/** An error that a service or callback threw, and that its caller is not told of in full. */
export interface ServiceErrorEvent {
  readonly error: Error;
  /** The operation's name, if the error came from one. */
  readonly operation: string | undefined;
}

/** Something that any number of observers can watch, process-wide. While nobody does, it costs nothing. */
export class Topic<T> {
  readonly #listeners = new Set<(event: T) => void>();

  /** Calls the listener for each event, until the returned function is called. */
  observe(listener: (event: T) => void): () => void {
    const own = (event: T): void => listener(event);
    this.#listeners.add(own);
    return () => void this.#listeners.delete(own);
  }

  publish(describe: () => T): void {
    if (this.#listeners.size === 0) return;
    const event = describe();
    for (const listener of this.#listeners) listener(event);
  }
}

export const messageEvents = new Topic<MessageEvent>();
export const serviceErrors = new Topic<ServiceErrorEvent>();

/** Sees every message that a client or a service in this process sends or receives. Returns a function that stops it. */
export function observeMessages(listener: (event: MessageEvent) => void): () => void {
  return messageEvents.observe(listener);
}

/** Sees every unhandled error of a service in this process. Returns a function that stops it. */
export function observeServiceErrors(listener: (event: ServiceErrorEvent) => void): () => void {
  return serviceErrors.observe(listener);
}
