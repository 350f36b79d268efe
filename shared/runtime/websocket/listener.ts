import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import type { BindingSettings } from '../bindings/settings.ts';
import { hostOf } from '../channels/addresses.ts';
import type { Listener, ListenOptions, Receiver } from '../channels/channel.ts';
import type { Identity } from '../channels/credentials.ts';
import { OpenSessions } from '../channels/open-sessions.ts';
import type { MessageEncoder } from '../encoding/encoder.ts';
import { listenHttp, refuseUpgrade } from '../http/server.ts';
import { SUBPROTOCOL, socketOptions } from './link.ts';
import { webSocketSession } from './session.ts';

/** The service's side of the handshake. The port is an HTTP one, which other endpoints may share. */
export async function listenForWebSockets(
  options: ListenOptions,
  newEncoder: () => MessageEncoder,
  settings: BindingSettings,
): Promise<Listener> {
  const { WebSocketServer } = await import('ws');
  const server = new WebSocketServer({
    ...socketOptions(settings),
    noServer: true,
    clientTracking: false,
    handleProtocols: () => SUBPROTOCOL,
  });
  const sessions = new OpenSessions(settings);
  let isClosing = false;

  const upgrade = (request: IncomingMessage, socket: Duplex, head: Buffer, uri: URL, identity?: Identity): void => {
    const encoder = newEncoder();
    const refusal = isClosing ? '404 Not Found' : whyRefuse(request, options.uri, encoder);
    if (refusal) {
      refuseUpgrade(socket, refusal);
      return;
    }
    server.handleUpgrade(request, socket, head, (webSocket) => {
      const channel = webSocketSession(webSocket, socket, {
        side: 'service',
        uri,
        encoder,
        settings,
        budget: sessions.budget,
      });
      sessions.add(channel);
      const receiver = options.accept(channel);
      channel.start(identity ? receivingFrom(identity, receiver) : receiver);
    });
  };
  const http = await listenHttp(options.uri, { kind: 'websocket', limits: settings, upgrade }, options.guard);
  return {
    uri: http.uri,
    async close() {
      isClosing = true;
      await sessions.allClosed();
      await http.close();
    },
    abort() {
      sessions.abort();
      http.abort();
    },
  };
}

/** The caller proved itself once, in the handshake, for every message of the session. */
function receivingFrom(identity: Identity, receiver: Receiver): Receiver {
  return {
    admitted: receiver.admitted,
    receive(context) {
      context.message.properties.identity = identity;
      return receiver.receive(context);
    },
    ended: (error) => receiver.ended(error),
  };
}

/** A browser cannot set headers on a WebSocket, so one that names no content type is taken at its word. */
function whyRefuse({ headers }: IncomingMessage, uri: URL, encoder: MessageEncoder): string | undefined {
  if (isLoopback(uri) && isForeign(headers.origin)) return '403 Only pages from this machine may connect.';
  const protocols = headers['sec-websocket-protocol']?.split(',').map((protocol) => protocol.trim());
  if (!protocols?.includes(SUBPROTOCOL)) return `426 Ask for the WebSocket subprotocol '${SUBPROTOCOL}'.`;
  const contentType = String(headers['soap-content-type'] ?? encoder.contentType);
  return encoder.accepts(contentType) ? undefined : `415 The expected type is '${encoder.contentType}'.`;
}

/** A browser lets any site open a WebSocket to localhost, but says which site in Origin. Other clients send none. */
function isForeign(origin: string | undefined): boolean {
  return origin !== undefined && !(URL.canParse(origin) && isLoopback(new URL(origin)));
}

function isLoopback(uri: URL): boolean {
  return /^(localhost|127(\.\d+){3}|::1)$/.test(hostOf(uri));
}
