import { uniqueId } from '../channels/unique-id.ts';
import { ProtocolException } from '../errors.ts';
import { ANONYMOUS_ADDRESS } from '../messages/envelope.ts';
import { Message } from '../messages/message.ts';
import { XmlElement } from '../xml/element.ts';
import { intern } from '../xml/intern.ts';
import { NS } from '../xml/namespaces.ts';
import { identifierIn, RM, rm } from './headers.ts';

// The messages that the protocol sends for itself. No operation ever sees them.

const LONGEST_ID = 256;
const LONGEST_ADDRESS = 1024;

type ProtocolAction =
  | 'CreateSequence'
  | 'CreateSequenceResponse'
  | 'SequenceAcknowledgement'
  | 'AckRequested'
  | 'LastMessage'
  | 'TerminateSequence';

/** What a client asks for when it opens a session. */
export interface SequenceRequest {
  /** Where acknowledgements go: the client's own address, or the anonymous one for "in the HTTP response". */
  readonly acksTo: string;
  /** The id that the client offers for a second sequence, from the service back to it. */
  readonly offer: string | undefined;
}

export function protocolMessage(action: ProtocolAction, body?: XmlElement[]): Message {
  return new Message({ action: `${RM}/${action}`, body: body ? [rm(action, body)] : [] });
}

export function isProtocol(message: Message, action: ProtocolAction): boolean {
  return message.action === `${RM}/${action}`;
}

export function createSequence({ acksTo, offer }: SequenceRequest): Message {
  const offered = offer ? [rm('Offer', [rm('Identifier', offer)])] : [];
  const message = protocolMessage('CreateSequence', [writeAcksTo(acksTo), ...offered]);
  message.messageId = uniqueId();
  if (acksTo !== ANONYMOUS_ADDRESS) message.replyTo = acksTo;
  return message;
}

export function readCreateSequence(message: Message): SequenceRequest {
  const body = bodyOf(message, 'CreateSequence');
  const acksTo = body.child('AcksTo')?.child('Address', NS.addressing)?.text.trim();
  if (!acksTo || !message.messageId) {
    throw new ProtocolException('CreateSequence needs a MessageID header and an AcksTo address.');
  }
  const offer = body.child('Offer');
  kept(message.messageId, 'MessageID', LONGEST_ID);
  return {
    acksTo: kept(acksTo, 'AcksTo address', LONGEST_ADDRESS),
    offer: offer && kept(identifierIn(offer), 'offered Identifier', LONGEST_ID),
  };
}

/** A text that lives as long as its session. It is copied, since a part of a message keeps the whole of it alive. */
function kept(text: string, name: string, longest: number): string {
  if (text.length <= longest) return intern(text);
  throw new ProtocolException(`The ${name} of a CreateSequence may have ${longest} characters. Send a shorter one.`);
}

/** .NET's client insists that an accepted offer names the very address that it called. */
export function createSequenceResponse(request: Message, id: string): Message {
  const { offer } = readCreateSequence(request);
  const accept = offer ? [rm('Accept', [writeAcksTo(request.to ?? ANONYMOUS_ADDRESS)])] : [];
  const response = protocolMessage('CreateSequenceResponse', [rm('Identifier', id), ...accept]);
  response.relatesTo = request.messageId;
  return response;
}

/** The id that the service chose for the client's sequence. */
export function readCreateSequenceResponse(response: Message, request: Message): string {
  const body = bodyOf(response, 'CreateSequenceResponse');
  if (response.relatesTo !== request.messageId) {
    throw new ProtocolException('The CreateSequenceResponse does not relate to the CreateSequence that was sent.');
  }
  if (readCreateSequence(request).offer && !body.child('Accept')) {
    throw new ProtocolException(
      'The service accepted no sequence for its replies. Check that both sides have the same contract.',
    );
  }
  return identifierIn(body);
}

export function terminateSequence(id: string): Message {
  const message = protocolMessage('TerminateSequence', [rm('Identifier', id)]);
  message.messageId = uniqueId();
  return message;
}

/** The id of the sequence that a TerminateSequence ends. */
export function readTerminateSequence(message: Message): string {
  return identifierIn(bodyOf(message, 'TerminateSequence'));
}

function writeAcksTo(address: string): XmlElement {
  return rm('AcksTo', [new XmlElement('Address', NS.addressing, address)]);
}

function bodyOf(message: Message, name: ProtocolAction): XmlElement {
  const [body] = message.body;
  if (body?.is(name, RM)) return body;
  throw new ProtocolException(`Expected a ${name} element in the message's body, but got ${body?.name ?? 'none'}.`);
}
