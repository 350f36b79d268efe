import type { Binding } from '../bindings/binding.ts';
import { type BindingOptions, unsecuredSettings } from '../bindings/settings.ts';
import { textEncoder } from '../encoding/text-encoder.ts';
import { SOAP_12_ADDRESSING } from '../messages/message.ts';
import { connectUdp } from './client.ts';
import { UdpListener } from './listener.ts';

/** Text SOAP 1.2 in UDP datagrams, to one machine. Messages may be lost, repeated or reordered, and nobody is told. */
export function udpBinding(options: BindingOptions = {}): Binding {
  const settings = unsecuredSettings('udpBinding', options);
  const encoder = textEncoder(SOAP_12_ADDRESSING, settings.maxDepth);
  return {
    ...settings,
    name: 'udpBinding',
    scheme: 'soap.udp',
    messageVersion: SOAP_12_ADDRESSING,
    stack: () => ({
      traits: { transport: 'udp', encoding: 'text', hasSession: false, isDuplex: false },
      connect: ({ via }) => connectUdp(via, encoder, settings.maxReceivedMessageSize),
      listen: (listening) => UdpListener.start(listening, encoder, settings),
    }),
  };
}
