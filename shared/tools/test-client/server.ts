import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import type { ClientCredentials } from '../../runtime/channels/credentials.ts';
import { messageOf } from '../../runtime/errors.ts';
import type { ImportedService } from '../import/service.ts';
import { ToolError } from '../tool-error.ts';
import { EndpointTester } from './endpoint-tester.ts';
import { hasToken, isOwnRequest, PROTECTIVE_HEADERS } from './guard.ts';
import type { Api } from './protocol.ts';
import { viewOf } from './service-view.ts';

export interface PageFiles {
  /** `{{token}}` in it becomes the run's token. */
  readonly html: string;
  readonly css: string;
  readonly script: string;
}

export interface TestClient {
  readonly url: string;
  close(): Promise<void>;
}

interface Answer {
  readonly status: number;
  readonly type: string;
  readonly body: string;
}

const MAX_REQUEST_BYTES = 8 * 1024 * 1024;

const refusal = (status: number, body: string): Answer => ({ status, type: 'text/plain', body });

/** Serves the test client's page on the loopback address, and makes the calls that the page asks for. */
export async function startTestClient(
  service: ImportedService,
  files: PageFiles,
  port = 0,
  credentials: ClientCredentials = {},
): Promise<TestClient> {
  const backend = new Backend(service, files, credentials);
  const { createServer } = await import('node:http');
  const server = createServer(async (request, response) => {
    const { status, type, body } = await backend.answer(request).catch((error) => refusal(400, messageOf(error)));
    response.writeHead(status, { ...PROTECTIVE_HEADERS, 'content-type': `${type}; charset=utf-8` }).end(body);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new ToolError(`Port ${port} cannot be used (${error.code}).`, 'Choose another, or leave out --port.');
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await backend.close();
    },
  };
}

/** Answers the page: with its files, and with the outcomes of what it asks for. */
class Backend {
  readonly #token = randomUUID();
  readonly #service: ImportedService;
  readonly #files: ReadonlyMap<string | undefined, Omit<Answer, 'status'>>;
  readonly #testers: ReadonlyMap<string, EndpointTester>;

  constructor(service: ImportedService, { html, css, script }: PageFiles, credentials: ClientCredentials) {
    this.#service = service;
    this.#testers = new Map(
      service.endpoints.map(({ name }) => [name, new EndpointTester(service, name, credentials)]),
    );
    this.#files = new Map([
      ['/', { type: 'text/html', body: html.replace('{{token}}', this.#token) }],
      ['/page.css', { type: 'text/css', body: css }],
      ['/page.js', { type: 'text/javascript', body: script }],
    ]);
  }

  async answer(request: IncomingMessage): Promise<Answer> {
    const { method, url = '', headers } = request;
    if (!isOwnRequest(request)) return refusal(403, 'The test client answers only its own page.');
    const file = this.#files.get(url.split('?')[0]);
    if (method === 'GET' && file) return { status: 200, ...file };
    if (method !== 'POST' || !url.startsWith('/api/')) return refusal(404, 'There is nothing here.');
    if (!hasToken(request, this.#token)) return refusal(403, 'This page is from another run. Reload it.');
    if (!(Number(headers['content-length']) <= MAX_REQUEST_BYTES)) return refusal(413, 'The request is over 8 MB.');
    const answer = await this.#api(url.slice('/api/'.length), (await json(request)) as Api['call']['body']);
    return { status: 200, type: 'application/json', body: JSON.stringify(answer) };
  }

  async close(): Promise<void> {
    await Promise.all([...this.#testers.values()].map((tester) => tester.reset()));
  }

  async #api(name: string, { endpoint, operation, args }: Api['call']['body']): Promise<Api[keyof Api]['answer']> {
    if (name === 'service') return viewOf(this.#service);
    const tester = this.#testers.get(endpoint);
    if (!tester) throw new Error('The service has no such endpoint.');
    if (name === 'call') return tester.call(operation, args);
    if (name === 'new-proxy') await tester.reset();
    return tester.status;
  }
}
