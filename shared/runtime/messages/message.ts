import type { Identity } from '../channels/credentials.ts';
import type { XmlElement } from '../xml/element.ts';
import type { MessageFault } from './fault.ts';

/** Which envelope a binding uses, and whether it carries WS-Addressing headers. */
export interface MessageVersion {
  readonly soap: '1.1' | '1.2';
  readonly addressing: boolean;
}

export const SOAP_11: MessageVersion = { soap: '1.1', addressing: false };
export const SOAP_12_ADDRESSING: MessageVersion = { soap: '1.2', addressing: true };
/** What a binding without SOAP has in place of a version. */
export const NO_ENVELOPE = { soap: 'none', addressing: false } as const;

export interface MessageHeader {
  readonly element: XmlElement;
  /** Whether a receiver that does not know the header must refuse the message. */
  readonly mustUnderstand: boolean;
  /** Set by whichever layer, inspector or contract deals with the header. */
  understood?: boolean;
}

/** What layers tell each other about a message. Properties are never part of the envelope. */
export interface MessageProperties {
  /** The HTTP headers that the message came with, or is to be sent with. */
  httpHeaders?: Readonly<Record<string, string | string[] | undefined>>;
  /** Who sent the request, on an endpoint that makes its callers prove it. */
  identity?: Identity;
  /** The parts that travelled beside the envelope, which refers to them by id. Only MTOM has any. */
  mimeParts?: readonly { readonly id: string; readonly size: number }[];
  [name: string]: unknown;
}

export type MessageInit = Partial<
  Pick<Message, 'action' | 'to' | 'messageId' | 'relatesTo' | 'replyTo' | 'headers' | 'fault' | 'properties'>
> & { body?: readonly XmlElement[] };

/** A request or a reply, whatever the binding. The envelope of one SOAP version or the other is put on last. */
export class Message {
  action: string | undefined;
  to: string | undefined;
  messageId: string | undefined;
  relatesTo: string | undefined;
  replyTo: string | undefined;
  /** The headers other than WS-Addressing's, which are the fields above. */
  readonly headers: MessageHeader[];
  body: XmlElement[];
  /** A fault takes the place of the body. */
  fault: MessageFault | undefined;
  readonly properties: MessageProperties;
  /** The envelope that the message was last written as or read from. */
  envelope: XmlElement | undefined = undefined;

  constructor(init: MessageInit = {}) {
    this.action = init.action;
    this.to = init.to;
    this.messageId = init.messageId;
    this.relatesTo = init.relatesTo;
    this.replyTo = init.replyTo;
    this.headers = init.headers ?? [];
    this.body = init.body ? [...init.body] : [];
    this.fault = init.fault;
    this.properties = init.properties ?? {};
  }

  addHeader(element: XmlElement, { mustUnderstand = false } = {}): this {
    this.headers.push({ element, mustUnderstand });
    return this;
  }

  /** The first header of that name. Reading it marks it as understood. */
  header(name: string, namespace: string): XmlElement | undefined {
    const header = this.headers.find(({ element }) => element.is(name, namespace));
    if (header) header.understood = true;
    return header?.element;
  }
}
