import type { MessageDescription, OperationDescription } from '../contracts/description.ts';
import type { KnownTypeSet } from '../contracts/known-types.ts';
import { CommunicationException, describeValue, SerializationException } from '../errors.ts';
import type { FaultException } from '../messages/fault.ts';
import { Message, type MessageProperties } from '../messages/message.ts';
import { dispatcherFault } from '../messages/standard-faults.ts';
import { readParts } from '../serialization/deserializer.ts';
import { writeParts } from '../serialization/serializer.ts';
import { describeName, sameName, XmlElement } from '../xml/element.ts';
import { faultError, faultMessage } from './faults.ts';
import { outgoingMessage } from './untyped.ts';

// A formatter stands between methods and messages.

/** Arguments to a request, and its reply to a result. */
export interface ClientFormatter {
  writeRequest(operation: OperationDescription, args: unknown): Message;
  /** Throws if the reply is a fault. */
  readReply(operation: OperationDescription, reply: Message): unknown;
}

/** A request to arguments, and a result or a fault to its reply. */
export interface ServiceFormatter {
  readRequest(operation: OperationDescription, request: Message): unknown;
  writeReply(operation: OperationDescription, result: unknown, call: ReplyContext): Message;
  /** `operation` is undefined when the request was refused before one was chosen. */
  writeFault(operation: OperationDescription | undefined, fault: FaultException, call: ReplyContext): Message;
}

/** What the caller and the operation have said that may shape a reply. */
export interface ReplyContext {
  readonly request: Message;
  readonly outgoingProperties: MessageProperties;
}

export const soapFormatter: ClientFormatter & ServiceFormatter = {
  writeRequest: ({ name, request, knownTypes }, args) => writeMessage(request, args ?? {}, knownTypes, `${name} takes`),

  readRequest({ name, request: description, knownTypes }, request) {
    const parts = unwrap(description, request);
    try {
      return readMessage(description, request, parts, knownTypes);
    } catch (error) {
      if (!(error instanceof SerializationException)) throw error;
      throw dispatcherFault(
        'DeserializationFailed',
        `The request for ${name} does not fit its contract. ${error.message}`,
      );
    }
  },

  writeReply: ({ name, reply, knownTypes }, result) =>
    reply ? writeMessage(reply, result, knownTypes, `${name} returns`) : new Message(),

  writeFault: (operation, fault) => faultMessage(fault, operation),

  readReply(operation, reply) {
    const { name, reply: description, knownTypes } = operation;
    if (reply.fault && description?.style !== 'untyped') throw faultError(reply.fault, reply.action, operation);
    try {
      return description && readMessage(description, reply, unwrap(description, reply), knownTypes);
    } catch (cause) {
      if (!(cause instanceof SerializationException)) throw cause;
      throw new CommunicationException(`The reply to ${name} does not fit its contract. ${cause.message}`, { cause });
    }
  },
};

function writeMessage(description: MessageDescription, value: unknown, known: KnownTypeSet, role: string): Message {
  const { action, style, wrapper, headers, parts } = description;
  if (style === 'untyped') {
    if (!(value instanceof Message))
      throw new SerializationException(`${role} a Message, not ${describeValue(value)}.`);
    return outgoingMessage(value, action);
  }
  const values = expectValues(description, value, role);
  const elements = writeParts(parts, values, known);
  const message = new Message({
    action,
    body: wrapper ? [new XmlElement(wrapper.name, wrapper.namespace, elements)] : elements,
  });
  for (const header of headers) {
    for (const element of writeParts([header], values, known)) message.addHeader(element, header);
  }
  return message;
}

/** Arguments or a result, as an object with a property for each part. `role` starts the error: "Add takes". */
export function expectValues({ style, headers, parts }: MessageDescription, value: unknown, role: string): object {
  const values = style === 'value' ? { result: value } : value;
  if (typeof values === 'object' && values !== null) return values;
  const keys = [...headers, ...parts].map(({ key }) => key).join(', ');
  throw new SerializationException(`${role} one object, as in { ${keys} }, not ${describeValue(value)}.`);
}

/** The elements that hold the message's parts. */
function unwrap({ wrapper }: MessageDescription, { body }: Message): readonly XmlElement[] {
  if (!wrapper) return body;
  const [first] = body;
  if (first && sameName(first, wrapper)) return first.children;
  const found = first ? describeName(first) : 'nothing';
  throw new SerializationException(`The body should hold ${describeName(wrapper)}, but holds ${found}.`);
}

function readMessage(
  { style, headers, parts }: MessageDescription,
  message: Message,
  elements: readonly XmlElement[],
  known: KnownTypeSet,
): unknown {
  if (style === 'untyped') return message;
  const values = readParts(parts, elements, known);
  if (style !== 'message') return style === 'value' ? values.result : values;
  const headerElements = message.headers.map(({ element }) => element);
  return { ...readParts(headers, headerElements, known), ...values };
}

/** A fault repeats the namespace of each header that it names, so naming them all could make it huge. */
const MAX_NAMED_HEADERS = 8;

/** The first few headers that must be understood, and that neither a layer, an inspector nor the contract has read. */
export function notUnderstood(message: Message, description: MessageDescription | undefined): XmlElement[] {
  return message.headers
    .filter(({ mustUnderstand, understood }) => mustUnderstand && !understood)
    .map(({ element }) => element)
    .filter((element) => !description?.headers.some((header) => sameName(header, element)))
    .slice(0, MAX_NAMED_HEADERS);
}
