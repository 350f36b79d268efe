import { copyOf, mapChildren } from '../xml/copy.ts';
import type { XmlElement } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';
import { Message } from './message.ts';

/** What traces and logs show in place of a password. It says nothing of the password's length. */
export const MASK = '********';

/** An envelope or header in which WS-Security's passwords are masked: a copy, or the same element if it has none. */
export function maskPasswords(element: XmlElement): XmlElement {
  if (element.is('Password', NS.security)) return copyOf(element, MASK);
  return mapChildren(element, (child) => (isBody(child) ? child : maskPasswords(child)));
}

/** The same for a message, and for the Authorization header that it came with. */
export function maskMessage(message: Message): Message {
  const { httpHeaders } = message.properties;
  const envelope = message.envelope && maskPasswords(message.envelope);
  if (envelope === message.envelope && !httpHeaders?.authorization) return message;
  const headers = message.headers.map((header) => ({ ...header, element: maskPasswords(header.element) }));
  const properties = { ...message.properties, httpHeaders: { ...httpHeaders, authorization: undefined } };
  return Object.assign(new Message({ ...message, headers, properties }), { envelope });
}

/** The same for XML that could not be read. All up to the end tag goes, or to the end if there is none. */
export function maskText(text: string): string {
  return text.replace(/(<(?:[\w.-]{1,40}:)?Password\b[^<>]*>).*?(?=<\/(?:[\w.-]{1,40}:)?Password\b|$)/gs, `$1${MASK}`);
}

function isBody({ name, namespace }: XmlElement): boolean {
  return name === 'Body' && (namespace === NS.soap11 || namespace === NS.soap12);
}
