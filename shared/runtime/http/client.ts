import type { BindingSettings } from '../bindings/settings.ts';
import type { Channel, ConnectOptions } from '../channels/channel.ts';
import type { MessageEncoder } from '../encoding/encoder.ts';
import { CommunicationException, ProtocolException, XmlException } from '../errors.ts';
import { FaultException } from '../messages/fault.ts';
import type { Message } from '../messages/message.ts';
import { HttpConnections, type HttpResponse } from './exchange.ts';
import { formatSoapAction } from './soap-action.ts';
import { statusError } from './status-errors.ts';
import { type Side, traceHttp } from './trace.ts';

/** The service took the request (HTTP 202) and sent no reply to it. */
export class NoReplyException extends CommunicationException {}

/** The client's side of SOAP over HTTP. */
export class HttpChannel implements Channel {
  readonly sessionId = null;
  readonly #side: Side;
  readonly #uri: URL;
  readonly #encoder: MessageEncoder;
  readonly #connections: HttpConnections;
  readonly #guardHeaders: Readonly<Record<string, string>> | undefined;

  constructor(
    { via, guard }: ConnectOptions,
    encoder: MessageEncoder,
    settings: BindingSettings,
    side: Side = 'client',
  ) {
    this.#side = side;
    this.#uri = via;
    this.#encoder = encoder;
    this.#connections = new HttpConnections(settings.maxReceivedMessageSize, guard);
    this.#guardHeaders = guard?.headers;
  }

  async request(message: Message, signal: AbortSignal): Promise<Message> {
    const reply = await this.#post(message, signal);
    if (reply) return reply;
    throw new NoReplyException(
      `${this.#uri.href} took the request but sent no reply. Check whether the operation is one-way in the service's contract.`,
    );
  }

  async send(message: Message, signal: AbortSignal): Promise<void> {
    const reply = await this.#post(message, signal);
    if (!reply) return;
    const why = reply.fault?.reason ?? "Check whether the operation is two-way in the service's contract.";
    const cause = reply.fault && new FaultException(why, { code: reply.fault.code });
    throw new ProtocolException(`${this.#uri.href} answered a one-way message. ${why}`, { cause });
  }

  async close(): Promise<void> {
    this.abort();
  }

  abort(): void {
    this.#connections.close();
  }

  async #post(message: Message, signal: AbortSignal): Promise<Message | undefined> {
    const uri = this.#uri;
    const { bytes, contentType, headers: own } = this.#encoder.encode(message);
    const headers: Record<string, string | string[] | undefined> = {
      ...message.properties.httpHeaders,
      ...own,
      'Content-Type': contentType,
    };
    if (this.#encoder.version.soap === '1.1') headers.SOAPAction = formatSoapAction(message.action ?? '');
    traceHttp(this.#side, 'sent', uri, () => ({
      line: `POST ${uri.pathname}`,
      headers: { ...headers, ...this.#guardHeaders },
      size: bytes.length,
      message,
    }));

    const response = await this.#connections.exchange({ method: 'POST', uri, headers, body: bytes }, signal);
    let reply: Message | undefined;
    try {
      reply = this.#read(response, contentType);
      return reply;
    } finally {
      const { status, statusText, headers, body } = response;
      traceHttp(this.#side, 'received', uri, () => ({
        line: `${status} ${statusText}`,
        headers,
        size: body.length,
        message: reply,
      }));
    }
  }

  /** A reply comes with status 200, and a fault of any kind with 500. */
  #read(response: HttpResponse, sent: string): Message | undefined {
    const { status, headers, body } = response;
    const isSuccess = status >= 200 && status < 300;
    if (isSuccess && body.length === 0) return undefined;
    const contentType = headers['content-type'] ?? 'no content type';
    const mayBeFault = status === 500 && body.length > 0 && !contentType.startsWith('text/plain');
    if (!isSuccess && !mayBeFault) throw statusError(response, this.#uri, sent);

    if (!this.#encoder.accepts(contentType)) {
      throw new ProtocolException(
        `${this.#uri.href} answered with ${contentType} (HTTP ${status}), but the binding expects ${this.#encoder.contentType}. Check the address and the binding.`,
      );
    }
    try {
      const reply = this.#encoder.decode(body, contentType);
      reply.properties.httpHeaders = headers;
      return reply;
    } catch (cause) {
      if (!(cause instanceof XmlException)) throw cause;
      throw new ProtocolException(`The reply from ${this.#uri.href} cannot be read. ${cause.message}`, { cause });
    }
  }
}
