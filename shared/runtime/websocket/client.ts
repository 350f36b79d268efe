import type { IncomingMessage } from 'node:http';
import type { BindingSettings } from '../bindings/settings.ts';
import type { Channel, ConnectOptions } from '../channels/channel.ts';
import { connectionError } from '../channels/network-errors.ts';
import type { MessageEncoder } from '../encoding/encoder.ts';
import { statusError } from '../http/status-errors.ts';
import { SUBPROTOCOL, socketOptions } from './link.ts';
import { webSocketSession } from './session.ts';

/** The client's side of the handshake: an HTTP request that says how the messages will be encoded. */
export async function connectWebSocket(
  { via, receiver, signal, guard }: ConnectOptions,
  encoder: MessageEncoder,
  settings: BindingSettings,
): Promise<Channel> {
  const { WebSocket } = await import('ws');
  signal.throwIfAborted();
  const headers: Record<string, string> = { ...guard?.headers, 'soap-content-type': encoder.contentType };
  if (encoder.encoding === 'binary') headers['microsoft-binary-transfer-mode'] = 'Buffered';
  const webSocket = new WebSocket(via.href, SUBPROTOCOL, {
    ...socketOptions(settings),
    headers,
    agent: guard?.createAgent?.({}),
  });

  const hangUp = (): void => webSocket.terminate();
  signal.addEventListener('abort', hangUp);
  return new Promise<Channel>((resolve, reject) => {
    webSocket.on('error', (error) => reject(connectionError(guard?.explain(error, via) ?? error, via)));
    webSocket.on('unexpected-response', (_request, response) => {
      reject(refusalError(response, via, encoder.contentType));
      hangUp();
    });
    webSocket.on('upgrade', ({ socket }) => {
      const options = { side: 'client', uri: via, encoder, settings } as const;
      webSocket.once('open', () => resolve(webSocketSession(webSocket, socket, options).start(receiver)));
    });
  }).finally(() => signal.removeEventListener('abort', hangUp));
}

function refusalError({ statusCode = 0, statusMessage = '', headers }: IncomingMessage, via: URL, sent: string): Error {
  return statusError({ status: statusCode, statusText: statusMessage, headers, body: Buffer.alloc(0) }, via, sent);
}
