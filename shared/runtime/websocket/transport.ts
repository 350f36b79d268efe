import type { BindingSettings } from '../bindings/settings.ts';
import type { ChannelStack } from '../channels/channel.ts';
import type { MessageEncoder } from '../encoding/encoder.ts';
import { connectWebSocket } from './client.ts';
import { listenForWebSockets } from './listener.ts';

/** Each session is one WebSocket, with an encoder of its own. */
export function webSocketTransport(newEncoder: () => MessageEncoder, settings: BindingSettings): ChannelStack {
  return {
    traits: { transport: 'websocket', encoding: newEncoder().encoding, hasSession: true, isDuplex: true },
    connect: (options) => connectWebSocket(options, newEncoder(), settings),
    listen: (options) => listenForWebSockets(options, newEncoder, settings),
  };
}
