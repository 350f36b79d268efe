import type { Channel, ConnectOptions } from '../channels/channel.ts';
import { ProtocolException } from '../errors.ts';
import { HttpConnections } from '../http/exchange.ts';
import type { Message } from '../messages/message.ts';
import { describeAnswer, refusalIn } from './client-formatter.ts';
import { traceWeb } from './trace.ts';
import { type ReceivedResponse, type WebRequest, webMessage, webPart } from './web-message.ts';

/** The client's side of plain HTTP. It brings back every response; what a status means is the formatter's business. */
export class WebChannel implements Channel {
  readonly sessionId = null;
  readonly #uri: URL;
  readonly #connections: HttpConnections;
  readonly #guardHeaders: Readonly<Record<string, string>> | undefined;

  constructor({ via, guard }: ConnectOptions, maxResponseSize: number) {
    this.#uri = via;
    this.#connections = new HttpConnections(maxResponseSize, guard);
    this.#guardHeaders = guard?.headers;
  }

  async request(message: Message, signal: AbortSignal): Promise<Message> {
    const { method, target, body } = webPart<WebRequest>(message);
    const uri = new URL(`${this.#uri.origin}${this.#uri.pathname.replace(/\/$/, '')}/${target}`);
    const content = body.contentType ? { 'Content-Type': body.contentType } : {};
    const headers = { ...content, ...message.properties.httpHeaders, ...this.#guardHeaders };
    traceWeb('client', 'sent', this.#uri, { line: `${method} ${uri.pathname}${uri.search}`, headers, body, message });

    const response = await this.#connections.exchange({ method, uri, headers, body: body.bytes }, signal);
    const { status, statusText, headers: received } = response;
    const answer = { contentType: received['content-type'] ?? '', bytes: response.body };
    const reply = webMessage({ call: `${method} ${uri.href}`, status, headers: received, body: answer });
    reply.properties.httpHeaders = received;
    traceWeb('client', 'received', this.#uri, {
      line: `${status} ${statusText}`,
      headers: received,
      body: answer,
      message: reply,
    });
    return reply;
  }

  async send(message: Message, signal: AbortSignal): Promise<void> {
    const response = webPart<ReceivedResponse>(await this.request(message, signal));
    if (response.status >= 300) throw refusalIn(response) ?? new ProtocolException(describeAnswer(response));
  }

  async close(): Promise<void> {
    this.abort();
  }

  abort(): void {
    this.#connections.close();
  }
}
