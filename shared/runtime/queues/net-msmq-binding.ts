import { binaryEncoder } from '../binary/binary-encoder.ts';
import type { Binding } from '../bindings/binding.ts';
import { unsecuredSettings } from '../bindings/settings.ts';
import { SOAP_12_ADDRESSING } from '../messages/message.ts';
import { connectToQueue } from './client.ts';
import { MARK_ACCEPTED } from './delivery.ts';
import { QueueListener } from './listener.ts';
import { type NetMsmqBindingOptions, QUEUE_OPTIONS, queueSettings } from './settings.ts';
import { JOIN_TRANSACTIONS } from './transaction.ts';

/** One-way calls through a durable queue, so that the client and the service need not run at the same time. */
export function netMsmqBinding(options: NetMsmqBindingOptions = {}): Binding {
  const common = unsecuredSettings('netMsmqBinding', options, QUEUE_OPTIONS);
  // The broker's password stays in here, where printing the binding does not show it.
  const settings = { ...common, ...queueSettings(options) };
  const encoder = binaryEncoder(common.maxDepth);
  return {
    ...common,
    behaviors: [...(common.behaviors ?? []), JOIN_TRANSACTIONS, MARK_ACCEPTED],
    name: 'netMsmqBinding',
    scheme: 'net.msmq',
    messageVersion: SOAP_12_ADDRESSING,
    stack: () => ({
      traits: { transport: 'queue', encoding: 'binary', hasSession: false, isDuplex: false, isOneWayOnly: true },
      connect: ({ via }) => connectToQueue(via, encoder, settings),
      listen: (listening) => new QueueListener(listening, encoder, settings).start(),
    }),
  };
}
