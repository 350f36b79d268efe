import type { Duplex } from 'node:stream';
import type { WebSocket } from 'ws';
import type { BindingSettings } from '../bindings/settings.ts';
import { DuplexChannel } from '../channels/duplex-channel.ts';
import type { SessionBudget } from '../channels/session-budget.ts';
import { type LinkEnd, SessionCodec } from '../channels/session-codec.ts';
import type { MessageEncoder } from '../encoding/encoder.ts';
import { WebSocketLink } from './link.ts';

export interface SessionOptions {
  readonly side: LinkEnd['side'];
  readonly uri: URL;
  readonly encoder: MessageEncoder;
  readonly settings: BindingSettings;
  readonly budget?: SessionBudget;
}

/** The channel for a WebSocket whose handshake is done. `socket` is the connection under it. */
export function webSocketSession(webSocket: WebSocket, socket: Duplex, options: SessionOptions): DuplexChannel {
  const { side, uri, encoder, settings, budget } = options;
  const codec = new SessionCodec(encoder, { side, address: uri.href, transport: 'websocket' });
  const link = new WebSocketLink(webSocket, socket, codec, {
    isBinary: encoder.encoding !== 'text',
    limit: settings.maxReceivedMessageSize,
  });
  return new DuplexChannel(link, { side, sendTimeout: settings.sendTimeout, budget });
}
