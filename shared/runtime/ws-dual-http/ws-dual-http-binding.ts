import type { Binding } from '../bindings/binding.ts';
import { type BindingOptions, unsecuredSettings } from '../bindings/settings.ts';
import { parseAddress } from '../channels/addresses.ts';
import type { ChannelStack } from '../channels/channel.ts';
import { textEncoder } from '../encoding/text-encoder.ts';
import { ArgumentException } from '../errors.ts';
import { httpTransport } from '../http/transport.ts';
import { SOAP_12_ADDRESSING } from '../messages/message.ts';
import { RELIABLE_OPTIONS, type ReliableSessionOptions, reliableSettings } from '../reliable/settings.ts';
import { connectDual } from './dual-client.ts';
import { listenDual } from './dual-service.ts';

export interface WsDualHttpBindingOptions extends BindingOptions {
  /** Where a client listens for replies and callbacks. By default a free port that only this machine can reach. */
  clientBaseAddress?: string;
  /** This binding always has a reliable session, so there is nothing to enable. */
  reliableSession?: ReliableSessionOptions;
}

/** Callbacks over plain HTTP: the client listens too, and each side posts one-way messages to the other. */
export function wsDualHttpBinding(options: WsDualHttpBindingOptions = {}): Binding {
  const settings = unsecuredSettings('wsDualHttpBinding', options, {
    clientBaseAddress: true,
    reliableSession: RELIABLE_OPTIONS,
  });
  const reliable = reliableSettings(options.reliableSession ?? {}, settings);
  const clientBaseAddress = parseAddress(options.clientBaseAddress ?? 'http://localhost:0/');
  if (clientBaseAddress.protocol !== 'http:') {
    throw new ArgumentException(`clientBaseAddress must start with http://, but is ${clientBaseAddress.href}.`);
  }
  const encoder = textEncoder(SOAP_12_ADDRESSING, settings.maxDepth);
  const [client, service] = [httpTransport(encoder, settings, 'client'), httpTransport(encoder, settings, 'service')];
  const stack = (): ChannelStack => ({
    traits: { ...service.traits, hasSession: true, isDuplex: true, reliableSession: reliable },
    connect: (connection) => connectDual(client, connection, reliable, clientBaseAddress),
    listen: (listening) => listenDual(service, listening, reliable),
  });
  return { ...settings, name: 'wsDualHttpBinding', scheme: 'http', messageVersion: SOAP_12_ADDRESSING, stack };
}
