import { MessageHeaderException, ProtocolException } from '../errors.ts';
import { copyOf } from '../xml/copy.ts';
import { describeName, XmlElement } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';
import { readFault11, readFault12, writeFault11, writeFault12 } from './fault-xml.ts';
import { Message, type MessageVersion } from './message.ts';

/** "Answer on the connection that the request came by." */
export const ANONYMOUS_ADDRESS = `${NS.addressing}/anonymous`;

const SOAP = {
  '1.1': { namespace: NS.soap11, role: 'actor', writeFault: writeFault11, readFault: readFault11 },
  '1.2': { namespace: NS.soap12, role: 'role', writeFault: writeFault12, readFault: readFault12 },
};

const ADDRESSING_FIELDS = new Map<string, 'action' | 'to' | 'messageId' | 'relatesTo' | 'replyTo'>([
  ['Action', 'action'],
  ['MessageID', 'messageId'],
  ['RelatesTo', 'relatesTo'],
  ['ReplyTo', 'replyTo'],
  ['To', 'to'],
]);

/** Puts a message into the envelope of a SOAP version. */
export function writeEnvelope(message: Message, version: MessageVersion): XmlElement {
  const { namespace, writeFault } = SOAP[version.soap];
  const headers = version.addressing ? addressingHeaders(message, namespace) : [];
  for (const { element, mustUnderstand } of message.headers) {
    // The mark goes on a copy, since the same header may be sent again with another SOAP version.
    headers.push(mustUnderstand ? copyOf(element).setAttribute('mustUnderstand', '1', namespace) : element);
  }
  const body = holder('Body', namespace, message.fault ? [writeFault(message.fault)] : message.body);
  const parts = headers.length > 0 ? [holder('Header', namespace, headers), body] : [body];
  const envelope = new XmlElement('Envelope', namespace, parts).declare('s', namespace);
  message.envelope = version.addressing ? envelope.declare('a', NS.addressing) : envelope;
  return envelope;
}

/** Takes a message out of its envelope, which must be of the binding's SOAP version. */
export function readEnvelope(envelope: XmlElement, version: MessageVersion): Message {
  const { namespace, role, readFault } = SOAP[version.soap];
  if (!envelope.is('Envelope', namespace)) {
    throw new ProtocolException(
      `Expected a SOAP ${version.soap} Envelope in the namespace ${namespace}, but got ${describeName(envelope)}.`,
    );
  }
  const body = envelope.child('Body');
  if (!body) throw new ProtocolException('The SOAP envelope has no Body element in its own namespace.');

  const fault = body.child('Fault');
  const message = new Message(fault ? { fault: readFault(fault) } : { body: body.children });
  message.envelope = envelope;
  for (const element of envelope.child('Header')?.children ?? []) {
    if (version.addressing && readAddressingHeader(element, message)) continue;
    const isForUs = /^$|\/(next|ultimateReceiver)$/.test(element.attribute(role, namespace) ?? '');
    const isMarked = /^\s*(1|true)\s*$/.test(element.attribute('mustUnderstand', namespace) ?? '');
    message.headers.push({ element, mustUnderstand: isMarked && isForUs });
  }
  return message;
}

/** Elements from a received message bring its prefixes along. Those that they share are declared once, not on each. */
function holder(name: string, namespace: string, children: XmlElement[]): XmlElement {
  const element = new XmlElement(name, namespace, children);
  if (children.length < 2) return element;
  const [first, second] = children.filter(({ scope }) => scope).map(({ scope }) => scope);
  if (first && second) element.scope = first === second || first === second.parent ? first : first.parent;
  return element;
}

function addressingHeaders(message: Message, soap: string): XmlElement[] {
  const headers: XmlElement[] = [];
  for (const [name, field] of ADDRESSING_FIELDS) {
    const value = message[field];
    if (value === undefined) continue;
    const inside = field === 'replyTo' ? [new XmlElement('Address', NS.addressing, value)] : value;
    const header = new XmlElement(name, NS.addressing, inside);
    if (field === 'action' || field === 'to')
      header.attributes = [{ name: 'mustUnderstand', namespace: soap, value: '1' }];
    headers.push(header);
  }
  return headers;
}

function readAddressingHeader(element: XmlElement, message: Message): boolean {
  const field = element.namespace === NS.addressing ? ADDRESSING_FIELDS.get(element.name) : undefined;
  if (!field) return false;
  if (message[field] !== undefined) {
    throw new MessageHeaderException(`The message has two ${element.name} headers. Send each addressing header once.`);
  }
  message[field] = (element.child('Address') ?? element).text.trim();
  return true;
}
