import { Agent, type IncomingHttpHeaders, type IncomingMessage, type OutgoingHttpHeaders, request } from 'node:http';
import type { ClientGuard } from '../channels/credentials.ts';
import { connectionError, messageTooLarge } from '../channels/network-errors.ts';
import { readBody } from './body.ts';

export interface HttpRequest {
  readonly method: string;
  readonly uri: URL;
  readonly headers: OutgoingHttpHeaders;
  readonly body: Buffer;
}

export interface HttpResponse {
  readonly status: number;
  /** The reason phrase. WCF explains a refusal there, and sends no body. */
  readonly statusText: string;
  readonly headers: IncomingHttpHeaders;
  readonly body: Buffer;
}

/** One client's connections, kept open between its requests. */
export class HttpConnections {
  readonly #agent: Agent;
  readonly #guard: ClientGuard | undefined;
  readonly #maxResponseSize: number;

  constructor(maxResponseSize: number, guard?: ClientGuard) {
    const options = { keepAlive: true, noDelay: true, timeout: 100_000 };
    this.#agent = guard?.createAgent?.(options) ?? new Agent(options);
    this.#guard = guard;
    this.#maxResponseSize = maxResponseSize;
  }

  /** Sends a request once, never again by itself, and reads the whole response. */
  async exchange({ method, uri, headers, body }: HttpRequest, signal: AbortSignal): Promise<HttpResponse> {
    signal.throwIfAborted();
    const outgoing = request(uri, {
      method,
      agent: this.#agent,
      headers: { ...headers, ...this.#guard?.headers, 'Content-Length': body.length },
    });
    const cancel = (): void => void outgoing.destroy();
    signal.addEventListener('abort', cancel);
    try {
      const response = await new Promise<IncomingMessage>((resolve, reject) => {
        outgoing.on('response', resolve).on('error', reject).end(body);
      });
      const bytes = await readBody(response, this.#maxResponseSize);
      if (!bytes) throw messageTooLarge(this.#maxResponseSize, 'client');
      const { statusCode = 0, statusMessage = '' } = response;
      return { status: statusCode, statusText: statusMessage, headers: response.headers, body: bytes };
    } catch (error) {
      cancel();
      throw connectionError(this.#guard?.explain(error as Error, uri) ?? (error as Error), uri);
    } finally {
      signal.removeEventListener('abort', cancel);
    }
  }

  close(): void {
    this.#agent.destroy();
  }
}
