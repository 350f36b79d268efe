import type { IncomingMessage, ServerResponse } from 'node:http';
import type { BindingSettings } from '../bindings/settings.ts';
import { pathKey } from '../channels/addresses.ts';
import type { Listener, ListenOptions } from '../channels/channel.ts';
import { INBOUND_ONLY } from '../channels/inbound-only.ts';
import { messageTooLarge } from '../channels/network-errors.ts';
import { Backlog, TOO_BUSY } from '../http/backlog.ts';
import { readBody } from '../http/body.ts';
import { listenHttp, onHangUp } from '../http/server.ts';
import type { Message } from '../messages/message.ts';
import type { RelativeUri } from './matching.ts';
import { statusPage } from './pages.ts';
import { traceWeb } from './trace.ts';
import { foldCase } from './uri-template.ts';
import { NO_BODY, type WebResponse, webMessage, webPart } from './web-message.ts';

/** The service's side of plain HTTP: every request at or below the address goes to the dispatcher as it is. */
export function listenForWeb(
  { uri: address, accept, guard }: ListenOptions,
  settings: BindingSettings,
): Promise<Listener> {
  const receiver = accept(INBOUND_ONLY);
  const backlog = new Backlog(settings.maxPendingMessagesTotalSize);
  return listenHttp(
    address,
    {
      kind: 'endpoint',
      isPrefix: true,
      limits: settings,
      async handle(request, response, uri, identity) {
        const message = await readRequest(request, response, uri, settings.maxReceivedMessageSize);
        if (!message) return;
        if (backlog.isFull) return respond(response, uri, statusPage(503, TOO_BUSY));
        if (identity) message.properties.identity = identity;
        const size = webPart(message).body.bytes.length;
        backlog.add(size);
        await receiver.receive({
          message,
          reply: (reply) => respond(response, uri, reply ? webPart(reply) : { status: 202, body: NO_BODY }, reply),
          onAbandoned: (listener) => onHangUp(response, listener),
        });
        backlog.remove(size);
      },
    },
    guard,
  );
}

/** The request's message; or undefined, once the request has been refused. */
async function readRequest(
  request: IncomingMessage,
  response: ServerResponse,
  uri: URL,
  limit: number,
): Promise<Message | undefined> {
  const { method = '', url = '', headers } = request;
  const bytes = await readBody(request, limit);
  const body = bytes ? { contentType: headers['content-type'] ?? '', bytes } : NO_BODY;
  const relative = relativeTo(uri, url);
  const message = bytes && relative && webMessage({ ...relative, method, url, base: baseOf(uri, headers.host), body });
  traceWeb('service', 'received', uri, { line: `${method} ${url}`, headers, body, message });

  if (message) message.properties.httpHeaders = headers;
  else if (bytes) respond(response, uri, statusPage(400, 'The URL has a % that starts no UTF-8 escape. Write %25.'));
  else respond(response, uri, statusPage(413, messageTooLarge(limit, 'service').message));
  return message;
}

/** Undefined for a path that is badly escaped. It is split first, so that `%2F` is a slash inside one step. */
function relativeTo(endpoint: URL, url: string): RelativeUri | undefined {
  const [path = '', ...search] = url.split('?');
  const query = new Map<string, string>();
  for (const [name, value] of new URLSearchParams(search.join('?'))) {
    const key = foldCase(name);
    query.set(key, query.has(key) ? `${query.get(key)},${value}` : value);
  }
  try {
    return {
      steps: path.split('/').slice(pathKey(endpoint.pathname).split('/').length).map(decodeURIComponent),
      query,
    };
  } catch {
    return undefined;
  }
}

/** The endpoint may listen at every interface, so links and locations use the name by which the caller reached it. */
function baseOf({ protocol, origin, pathname }: URL, host = ''): URL {
  const known = /^[\w.:[\]-]+$/.test(host) && URL.canParse(`${protocol}//${host}`) ? `${protocol}//${host}` : origin;
  return new URL(known + pathname.replace(/\/?$/, '/'));
}

function respond(
  response: ServerResponse,
  uri: URL,
  { status, headers: own, body }: WebResponse,
  reply?: Message | null,
): void {
  if (response.destroyed) return;
  const content = body.contentType ? { 'Content-Type': body.contentType, 'X-Content-Type-Options': 'nosniff' } : {};
  const headers = { ...content, ...reply?.properties.httpHeaders, ...own };
  for (const [name, value] of Object.entries(headers)) if (value !== undefined) response.setHeader(name, value);
  response.statusCode = status;
  response.end(body.bytes);
  traceWeb('service', 'sent', uri, {
    line: `${status} ${response.statusMessage}`,
    headers,
    body,
    message: reply ?? undefined,
  });
}
