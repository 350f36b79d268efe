import type { Message, MessageVersion } from '../messages/message.ts';

export interface EncodedMessage {
  readonly bytes: Buffer;
  readonly contentType: string;
  /** Further headers that the encoding needs, for a transport that has headers. */
  readonly headers?: Readonly<Record<string, string>>;
}

/** Turns messages into bytes and back. A transport moves the bytes and knows nothing of what is in them. */
export interface MessageEncoder {
  readonly encoding: 'text' | 'binary' | 'mtom';
  readonly version: MessageVersion;
  /** The content type that this encoder expects, as errors name it. */
  readonly contentType: string;
  accepts(contentType: string): boolean;
  encode(message: Message): EncodedMessage;
  decode(bytes: Buffer, contentType: string): Message;
}
