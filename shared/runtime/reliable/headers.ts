import { ProtocolException } from '../errors.ts';
import { Message, type MessageHeader } from '../messages/message.ts';
import { XmlElement } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';
import type { Range } from './ranges.ts';

/** WS-ReliableMessaging of February 2005, the version that wsHttpBinding and wsDualHttpBinding speak. */
export const RM = NS.reliableMessaging;

/** A message's place in a sequence. Numbers start at 1. */
export interface Position {
  readonly id: string;
  readonly number: number;
  readonly isLast: boolean;
}

/** Everything that has arrived of a sequence so far. */
export interface Acknowledgement {
  readonly id: string;
  readonly ranges: readonly Range[];
}

/** What the protocol's three headers say on one message. */
export interface ReliableHeaders {
  readonly position?: Position;
  readonly acknowledgement?: Acknowledgement;
  /** The sequence for which the sender wants an acknowledgement now. */
  readonly ackRequested?: string;
}

export function rm(name: string, inside: string | XmlElement[] = ''): XmlElement {
  return new XmlElement(name, RM, inside);
}

/** A copy of the message with these headers, so that each resend can carry a newer acknowledgement. */
export function withHeaders(message: Message, { position, acknowledgement, ackRequested }: ReliableHeaders): Message {
  const others = message.headers.filter(({ element }) => element.namespace !== RM);
  const own: MessageHeader[] = [];
  if (acknowledgement) own.push({ element: writeAcknowledgement(acknowledgement), mustUnderstand: false });
  if (ackRequested) own.push({ element: rm('AckRequested', [rm('Identifier', ackRequested)]), mustUnderstand: false });
  if (position) own.push({ element: writePosition(position), mustUnderstand: true });
  return new Message({ ...message, headers: [...own, ...others] });
}

/** Throws a `ProtocolException` for a header that is malformed or doubled. */
export function readHeaders(message: Message): ReliableHeaders {
  const sequence = onlyHeader(message, 'Sequence');
  const acknowledgement = onlyHeader(message, 'SequenceAcknowledgement');
  const ackRequested = onlyHeader(message, 'AckRequested');
  return {
    position: sequence && readPosition(sequence),
    acknowledgement: acknowledgement && readAcknowledgement(acknowledgement),
    ackRequested: ackRequested && identifierIn(ackRequested),
  };
}

export function identifierIn(element: XmlElement): string {
  const id = element.child('Identifier', RM)?.text.trim();
  if (id) return id;
  throw new ProtocolException(`The ${element.name} element has no Identifier, so it belongs to no reliable session.`);
}

export function writeAcknowledgement({ id, ranges }: Acknowledgement): XmlElement {
  // This version has no way to say "nothing yet", so WCF acknowledges the number 0.
  const written = (ranges.length > 0 ? ranges : [[0, 0]]).map(([lower, upper]) =>
    rm('AcknowledgementRange').setAttribute('Lower', String(lower)).setAttribute('Upper', String(upper)),
  );
  return rm('SequenceAcknowledgement', [rm('Identifier', id), ...written]);
}

function writePosition({ id, number, isLast }: Position): XmlElement {
  const last = isLast ? [rm('LastMessage')] : [];
  return rm('Sequence', [rm('Identifier', id), rm('MessageNumber', String(number)), ...last]);
}

function readPosition(header: XmlElement): Position {
  const number = readNumber(header.child('MessageNumber')?.text, 'MessageNumber', 1);
  return { id: identifierIn(header), number, isLast: header.child('LastMessage') !== undefined };
}

function readAcknowledgement(header: XmlElement): Acknowledgement {
  const ranges = header.childrenNamed('AcknowledgementRange').map((range): Range => {
    const lower = readNumber(range.attribute('Lower'), 'Lower', 0);
    return [lower, readNumber(range.attribute('Upper'), 'Upper', lower)];
  });
  return { id: identifierIn(header), ranges };
}

function readNumber(text: string | undefined, name: string, least: number): number {
  const number = /^\s*\+?\d+\s*$/.test(text ?? '') ? Number(text) : Number.NaN;
  if (Number.isSafeInteger(number) && number >= least) return number;
  throw new ProtocolException(`${name} must be a whole number from ${least} up, but is '${text ?? ''}'.`);
}

function onlyHeader(message: Message, name: string): XmlElement | undefined {
  if (message.headers.filter(({ element }) => element.is(name, RM)).length <= 1) return message.header(name, RM);
  throw new ProtocolException(`The message has two ${name} headers. Send each reliable-session header once.`);
}
