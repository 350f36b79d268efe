import type { BindingSettings } from '../bindings/settings.ts';
import type { ChannelStack } from '../channels/channel.ts';
import type { MessageEncoder } from '../encoding/encoder.ts';
import { HttpChannel } from './client.ts';
import { listenForSoap } from './listener.ts';
import type { Side } from './trace.ts';

/**
 * Each request is a POST, and its reply is that POST's response. Whoever posts is traced as the client and whoever
 * listens as the service, unless `side` says whose transport this is, for a binding on which each does both.
 */
export function httpTransport(encoder: MessageEncoder, settings: BindingSettings, side?: Side): ChannelStack {
  return {
    traits: { transport: 'http', encoding: encoder.encoding, hasSession: false, isDuplex: false },
    connect: async (options) => new HttpChannel(options, encoder, settings, side),
    listen: (options) => listenForSoap(options, encoder, settings, side),
  };
}
