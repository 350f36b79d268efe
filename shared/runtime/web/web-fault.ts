import { STATUS_CODES } from 'node:http';
import { type DataType, rootName } from '../contracts/data-type.ts';
import { ArgumentException, describeValue } from '../errors.ts';
import { FaultCode, FaultException, type FaultOptions } from '../messages/fault.ts';
import type { BodyLayout } from './bodies.ts';

const WEB_FAULT_NAMESPACE = 'http://schemas.microsoft.com/2009/WebFault';

export interface WebFaultOptions<T> extends Pick<FaultOptions<T>, 'type' | 'detail'> {
  /** By default the status's own words, such as `Not Found`. It reaches only a SOAP caller. */
  reason?: string;
}

/**
 * A fault with an HTTP status. A webHttpBinding endpoint answers with that status and the detail as the body, and its
 * client rejects with one of these. On a SOAP endpoint it is a fault like any other, with a code such as `NotFound`.
 */
export class WebFaultException<T = unknown> extends FaultException<T> {
  override name = 'WebFaultException';
  readonly statusCode: number;

  constructor(statusCode: number, options: WebFaultOptions<T> = {}) {
    const words = STATUS_CODES[expectStatus(statusCode)] ?? `Status ${statusCode}`;
    const { reason = words, type, detail } = options;
    if (typeof options !== 'object' || (type === undefined) !== (detail === undefined)) {
      throw new ArgumentException('Write new WebFaultException(404), or add { type, detail }, both together.');
    }
    const code = FaultCode[statusCode < 500 ? 'sender' : 'receiver'](words.replace(/\W/g, ''), WEB_FAULT_NAMESPACE);
    super(reason, { type, detail, code });
    this.statusCode = statusCode;
  }
}

export function expectStatus(status: number): number {
  if (Number.isInteger(status) && status >= 200 && status <= 599) return status;
  throw new ArgumentException(`${describeValue(status)} is not an HTTP status. Give a number such as 201 or 404.`);
}

/** A detail is the whole body, bare whatever the operation's body style. */
export function detailLayout(type: DataType): BodyLayout {
  const part = { ...rootName(type), key: 'detail', type, order: undefined, isRequired: true, emitDefaultValue: true };
  return { parts: [part], wrapper: undefined };
}
