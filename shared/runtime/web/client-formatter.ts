import { STATUS_CODES } from 'node:http';
import { type DataMember, type DataType, withoutNull } from '../contracts/data-type.ts';
import type { OperationDescription } from '../contracts/description.ts';
import { string } from '../contracts/primitives.ts';
import { decodeXmlBytes } from '../encoding/text-encoder.ts';
import {
  CommunicationException,
  EndpointNotFoundException,
  MessageSecurityException,
  ProtocolException,
  SerializationException,
  ServerTooBusyException,
} from '../errors.ts';
import { type ClientFormatter, expectValues } from '../formatting/formatter.ts';
import { parseJson } from '../json/parser.ts';
import type { Message } from '../messages/message.ts';
import { readBody, writeBody } from './bodies.ts';
import { formatOf, mediaTypeOf } from './formats.ts';
import type { OperationTable } from './operation-table.ts';
import { gistOf } from './pages.ts';
import { writeUriValue } from './uri-values.ts';
import { detailLayout, WebFaultException } from './web-fault.ts';
import { type ReceivedResponse, type WebBody, webMessage, webPart } from './web-message.ts';

/** A client's side of a web call: arguments to a URL and a body, and a response to a result or an error. */
export class WebClientFormatter implements ClientFormatter {
  readonly #table: OperationTable;
  readonly #maxDepth: number;

  constructor(table: OperationTable, maxDepth: number) {
    this.#table = table;
    this.#maxDepth = maxDepth;
  }

  writeRequest(operation: OperationDescription, args: unknown): Message {
    const { method, template, variables, request } = this.#table.of(operation);
    const values = expectValues(operation.request, args ?? {}, `${operation.name} takes`);
    const target = template.bind((variable) => {
      const part = variables.get(variable) as DataMember;
      return writeUriValue(part, Reflect.get(values, part.key));
    });
    const body = writeBody(request, values, operation.knownTypes, mediaTypeOf(request.format));
    const message = webMessage({ method: method === '*' ? 'POST' : method, target, body });
    message.action = operation.request.action;
    return message;
  }

  readReply(operation: OperationDescription, reply: Message): unknown {
    const response = webPart<ReceivedResponse>(reply);
    if (response.status >= 300) throw refusalIn(response) ?? this.#fault(operation, response);
    try {
      const values = readBody(this.#table.of(operation).response, response.body, operation.knownTypes, this.#maxDepth);
      return operation.reply?.style === 'value' ? values.result : values;
    } catch (cause) {
      if (!(cause instanceof SerializationException)) throw cause;
      throw new CommunicationException(`The reply to ${operation.name} does not fit its contract. ${cause.message}`, {
        cause,
      });
    }
  }

  #fault(operation: OperationDescription, response: ReceivedResponse): WebFaultException {
    const { status, body } = response;
    const types = [...operation.faults.map(({ detail }) => withoutNull(detail)), string];
    const [typed] = types.flatMap((type) => this.#readDetail(type, body, operation) ?? []);
    // A host that has no endpoint at the address answers just as a fault without a detail does.
    const doubt =
      status === 404 && body.bytes.length === 0 ? "There is no such thing, or the endpoint's address is wrong." : '';
    const words = typed?.type === string ? String(typed.detail) : (gistOf(body) ?? doubt);
    return new WebFaultException(status, { ...typed, reason: describeAnswer(response, words) });
  }

  #readDetail(
    type: DataType,
    body: WebBody,
    { knownTypes }: OperationDescription,
  ): { type: DataType; detail: unknown } | undefined {
    try {
      const { detail } = readBody(detailLayout(type), body, knownTypes, this.#maxDepth);
      return this.#looksLike(type, body) ? { type, detail } : undefined;
    } catch (error) {
      if (error instanceof SerializationException) return undefined;
      throw error;
    }
  }

  /** JSON does not name a detail's type, and any object reads as any contract. Only its keys tell faults apart. */
  #looksLike(type: DataType, { contentType, bytes }: WebBody): boolean {
    if (type.kind !== 'contract' || formatOf(contentType) !== 'json') return true;
    const json = parseJson(decodeXmlBytes(bytes), this.#maxDepth) as Map<string, unknown>;
    return type.members.every(({ name, emitDefaultValue }) => json.has(name) || !emitDefaultValue);
  }
}

const REFUSALS = new Map<number, new (message: string) => Error>([
  [401, MessageSecurityException],
  [403, MessageSecurityException],
  [404, EndpointNotFoundException],
  [405, ProtocolException],
  [413, ProtocolException],
  [503, ServerTooBusyException],
]);

/** The error for a request that never reached an operation: its answer is a page, or a demand for credentials. */
export function refusalIn(response: ReceivedResponse): Error | undefined {
  const { status, headers, body } = response;
  const gist = gistOf(body) ?? (headers?.['www-authenticate'] ? 'Check the credentials.' : undefined);
  const Exception = status > 599 ? ProtocolException : gist === undefined ? undefined : REFUSALS.get(status);
  return Exception && new Exception(describeAnswer(response, gist));
}

export function describeAnswer({ call, status }: ReceivedResponse, more = ''): string {
  return `${call} was answered with ${status} ${STATUS_CODES[status] ?? 'as its status'}. ${more}`.trim();
}
