import type { BindingSettings } from '../bindings/settings.ts';
import type { ChannelStack } from '../channels/channel.ts';
import type { MessageEncoder } from '../encoding/encoder.ts';
import { HttpChannel } from './client.ts';
import { listenForSoap } from './listener.ts';

/** Each request is a POST, and its reply is that POST's response. */
export function httpTransport(encoder: MessageEncoder, settings: BindingSettings): ChannelStack {
  return {
    traits: { transport: 'http', encoding: encoder.encoding, hasSession: false, isDuplex: false },
    connect: async (options) => new HttpChannel(options, encoder, settings),
    listen: (options) => listenForSoap(options, encoder, settings),
  };
}
