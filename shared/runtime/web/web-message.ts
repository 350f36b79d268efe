import { Message } from '../messages/message.ts';
import type { RelativeUri } from './matching.ts';

// Without an envelope, HTTP itself is the message. It rides through the dispatcher in a Message's properties.

export interface WebBody {
  /** Empty if the body has none. */
  readonly contentType: string;
  readonly bytes: Buffer;
}

export const NO_BODY: WebBody = { contentType: '', bytes: Buffer.alloc(0) };

/** A request as a client sends it. */
export interface WebRequest {
  readonly method: string;
  /** What follows the endpoint's address, escaped. */
  readonly target: string;
  readonly body: WebBody;
}

/** A request as a service has received it. */
export interface ReceivedRequest extends RelativeUri {
  readonly method: string;
  /** The endpoint's address as the caller knows it, ending in a slash. */
  readonly base: URL;
  /** The path and query, as they came. */
  readonly url: string;
  readonly body: WebBody;
}

export interface WebResponse {
  readonly status: number;
  readonly headers?: Readonly<Record<string, string | string[] | undefined>>;
  readonly body: WebBody;
}

export interface ReceivedResponse extends WebResponse {
  /** The method and URL that it answers, for errors. */
  readonly call: string;
}

export function textBody(mediaType: string, text: string): WebBody {
  return { contentType: `${mediaType}; charset=utf-8`, bytes: Buffer.from(text) };
}

type Web = WebRequest | ReceivedRequest | WebResponse | ReceivedResponse;

export function webMessage(web: Web): Message {
  return new Message({ properties: { web } });
}

/** What `webMessage` was given. Each place on the road knows which of the four that is. */
export function webPart<T extends Web>({ properties }: Message): T {
  return properties.web as T;
}
