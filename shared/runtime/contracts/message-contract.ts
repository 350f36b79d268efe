import { InvalidDataContractException } from '../errors.ts';
import type { Message } from '../messages/message.ts';
import { onlyKeys } from '../options.ts';
import { type Expand, expectXmlName, type Typed } from './data-type.ts';
import type { InferShape, Shape } from './members.ts';

export interface MessageContractOptions {
  /** With `false`, the body's members stand directly in the SOAP body. */
  isWrapped?: boolean;
  /** The name of the element around the body's members; by default the message contract's. */
  wrapperName?: string;
  /** Its namespace; by default the service contract's. */
  wrapperNamespace?: string;
}

export interface MessageContract<T = unknown> extends Typed<T> {
  readonly kind: 'message';
  readonly name: string;
  readonly headers: Shape;
  readonly body: Shape;
  readonly options: MessageContractOptions;
}

export interface UntypedMessage extends Typed<Message> {
  readonly kind: 'untypedMessage';
}

/** Lays out a whole message, headers and body, as `[MessageContract]` does in C#. Its value has the members of both. */
export function messageContract<
  Headers extends Shape = Record<never, never>,
  Body extends Shape = Record<never, never>,
>(
  name: string,
  parts: { headers?: Headers; body?: Body },
  options: MessageContractOptions = {},
): MessageContract<Expand<InferShape<Headers> & InferShape<Body>>> {
  onlyKeys(parts, ['headers', 'body'], `The layout of ${name}`);
  onlyKeys(options, ['isWrapped', 'wrapperName', 'wrapperNamespace'], `The message contract ${name}`);
  const { headers = {}, body = {} } = parts;
  const doubled = Object.keys(headers).find((key) => Object.hasOwn(body, key));
  if (doubled) throw new InvalidDataContractException(`${name}.${doubled} is both a header and in the body.`);
  return { kind: 'message', name: expectXmlName(name, 'A message contract'), headers, body, options };
}

/** As an operation's `request` or `reply`: the `Message` itself, with no serialization. */
export const untypedMessage: UntypedMessage = { kind: 'untypedMessage' };
