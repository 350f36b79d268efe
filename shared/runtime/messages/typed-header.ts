import { type DataType, expectDataType, expectXmlName } from '../contracts/data-type.ts';
import { SerializationException } from '../errors.ts';
import { onlyKeys } from '../options.ts';
import { fromElement, toElement } from '../serialization/root.ts';
import type { QName } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';
import type { Message, MessageHeader } from './message.ts';
import { dispatcherFault } from './standard-faults.ts';

export interface HeaderOptions {
  /** By default `http://tempuri.org/`. */
  namespace?: string;
  /** Whether a receiver that does not know the header must refuse the message. */
  mustUnderstand?: boolean;
}

export interface TypedHeader<T> extends QName {
  /** The header with this value, for a call's `headers` or an operation's `context.outgoingHeaders`. */
  create(value: T): MessageHeader;
  /** Puts the header on a message, in place of any of that name. */
  write(message: Message, value: T): void;
  /**
   * The value, or undefined if the message has no such header. Reading it marks it as understood.
   * @throws FaultException, which blames the sender, when the value does not fit the type.
   */
  read(message: Message): T | undefined;
}

/** Describes a header that is in no contract, because any message may have it. */
export function messageHeader<T>(name: string, type: DataType<T>, options: HeaderOptions = {}): TypedHeader<T> {
  onlyKeys(options, ['namespace', 'mustUnderstand'], `The header ${name}`);
  const { namespace = NS.tempuri, mustUnderstand = false } = options;
  const root = { name: expectXmlName(name, 'A header'), namespace };
  expectDataType(type, `The header ${name}`);
  const create = (value: T): MessageHeader => ({ element: toElement(type, value, { root }), mustUnderstand });
  return {
    ...root,
    create,
    write({ headers }, value) {
      const others = headers.filter(({ element }) => !element.is(name, namespace));
      headers.splice(0, headers.length, ...others, create(value));
    },
    read(message) {
      const element = message.header(name, namespace);
      try {
        return element && fromElement(type, element, { root });
      } catch (error) {
        if (!(error instanceof SerializationException)) throw error;
        throw dispatcherFault('DeserializationFailed', `The header ${name} does not fit its type. ${error.message}`);
      }
    },
  };
}
