import type { IncomingMessage, ServerResponse } from 'node:http';
import type { BindingSettings } from '../bindings/settings.ts';
import type { Listener, ListenOptions, Receiver, RequestContext } from '../channels/channel.ts';
import type { Identity } from '../channels/credentials.ts';
import { INBOUND_ONLY } from '../channels/inbound-only.ts';
import { messageTooLarge } from '../channels/network-errors.ts';
import type { MessageEncoder } from '../encoding/encoder.ts';
import { parseMediaType } from '../encoding/media-type.ts';
import { asError } from '../errors.ts';
import { faultMessage } from '../formatting/faults.ts';
import type { Message } from '../messages/message.ts';
import { actionHeaderFault } from '../messages/standard-faults.ts';
import { Backlog, TOO_BUSY } from './backlog.ts';
import { LARGEST_BATCHED, withTheOthers } from './batching.ts';
import { readBody } from './body.ts';
import { listenHttp, onHangUp, respondEmpty } from './server.ts';
import { parseSoapAction } from './soap-action.ts';
import { type Side, traceHttp } from './trace.ts';

/** The service's side of SOAP over HTTP. */
export function listenForSoap(
  options: ListenOptions,
  encoder: MessageEncoder,
  settings: BindingSettings,
  side: Side = 'service',
): Promise<Listener> {
  const receiver = options.accept(INBOUND_ONLY);
  const backlog = new Backlog(settings.maxPendingMessagesTotalSize);
  return listenHttp(
    options.uri,
    {
      kind: 'endpoint',
      limits: settings,
      handle: (request, response, uri, identity) =>
        new SoapExchange(request, response, uri, encoder, side).run(
          receiver,
          settings.maxReceivedMessageSize,
          backlog,
          identity,
        ),
    },
    options.guard,
  );
}

/** One POST and its response. */
class SoapExchange {
  readonly #request: IncomingMessage;
  readonly #response: ServerResponse;
  readonly #side: Side;
  readonly #uri: URL;
  readonly #encoder: MessageEncoder;

  constructor(request: IncomingMessage, response: ServerResponse, uri: URL, encoder: MessageEncoder, side: Side) {
    this.#side = side;
    this.#request = request;
    this.#response = response;
    this.#uri = uri;
    this.#encoder = encoder;
  }

  async run(receiver: Receiver, limit: number, backlog: Backlog, identity: Identity | undefined): Promise<void> {
    const { method, headers } = this.#request;
    const [offered, expected] = [headers['content-type'] ?? '', this.#encoder.contentType];
    if (method !== 'POST') return this.#refuse(400, 'This is a SOAP endpoint. Send it a POST with an envelope.');
    if (!this.#encoder.accepts(offered)) {
      return this.#refuse(415, `The content type '${offered}' was not the expected type '${expected}'.`);
    }
    const bytes = await readBody(this.#request, limit);
    if (!bytes) return this.#refuse(413, messageTooLarge(limit, this.#side).message);
    if (backlog.isFull) return this.#refuse(503, TOO_BUSY);
    let size = bytes.length;
    backlog.add(size);
    try {
      if (bytes.length <= LARGEST_BATCHED) await withTheOthers();
      const message = this.#decode(bytes);
      if (!message) return;
      size = backlog.reweigh(size, message);
      await this.#serve(message, bytes.length, receiver, identity);
    } finally {
      backlog.remove(size);
    }
  }

  #serve(
    message: Message,
    size: number,
    receiver: Receiver,
    identity: Identity | undefined,
  ): Promise<unknown> | undefined {
    if (identity) message.properties.identity = identity;
    const action = this.#actionInHttp();
    if (!this.#encoder.version.addressing) {
      message.action = action;
    } else if (action && message.action !== undefined && action !== message.action) {
      const reason = `HTTP gives the action '${action}', but the Action header says '${message.action}'. Make them the same.`;
      const reply = faultMessage(actionHeaderFault('ActionMismatch', reason));
      reply.relatesTo = message.messageId;
      this.#reply(reply);
      return;
    }
    const context: RequestContext = {
      message,
      size: this.#request.rawHeaders.reduce((sum, text) => sum + text.length, size),
      reply: (reply) => this.#reply(reply),
      onAbandoned: (listener) => onHangUp(this.#response, listener),
    };
    return receiver.receive(context);
  }

  #decode(bytes: Buffer): Message | undefined {
    const { headers } = this.#request;

    let message: Message;
    try {
      message = this.#encoder.decode(bytes, headers['content-type'] ?? '');
    } catch (error) {
      return this.#refuse(400, asError(error).message, bytes);
    }
    message.properties.httpHeaders = headers;
    this.#traceRequest(bytes, message);
    return message;
  }

  #actionInHttp(): string | undefined {
    const { soapaction, 'content-type': contentType = '' } = this.#request.headers;
    const action =
      this.#encoder.version.soap === '1.1' ? soapaction : parseMediaType(contentType).parameters.get('action');
    return typeof action === 'string' ? parseSoapAction(action) : undefined;
  }

  #reply(reply: Message | null): void {
    if (this.#response.destroyed) return;
    // An empty response must have no content type, or .NET's client tries to parse it.
    if (reply) this.#respond(reply);
    else this.#respondEmpty(202);
  }

  #respond(reply: Message): void {
    const { bytes, contentType, headers: own } = this.#encoder.encode(reply);
    const { httpHeaders } = reply.properties;
    const content = { 'Content-Type': contentType, 'Content-Length': bytes.length };
    const headers = httpHeaders || own ? { ...httpHeaders, ...own, ...content } : content;
    this.#response.writeHead(reply.fault ? 500 : 200, headers).end(bytes);
    traceHttp(this.#side, 'sent', this.#uri, () => ({
      line: this.#statusLine(),
      headers,
      size: bytes.length,
      message: reply,
    }));
  }

  #refuse(status: number, reason: string, bytes?: Buffer): undefined {
    this.#traceRequest(bytes);
    this.#respondEmpty(status, reason);
    return undefined;
  }

  #respondEmpty(status: number, reason?: string): void {
    respondEmpty(this.#response, status, reason);
    traceHttp(this.#side, 'sent', this.#uri, () => ({ line: this.#statusLine(), headers: {}, size: 0 }));
  }

  #traceRequest(bytes: Buffer | undefined, message?: Message): void {
    const { method, url, headers } = this.#request;
    traceHttp(this.#side, 'received', this.#uri, () => ({
      line: `${method} ${url}`,
      headers,
      size: bytes?.length ?? Number(headers['content-length'] ?? 0),
      message,
      text: message ? undefined : bytes?.toString(),
    }));
  }

  #statusLine(): string {
    return `${this.#response.statusCode} ${this.#response.statusMessage}`;
  }
}
