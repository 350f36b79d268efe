import { basicHttpBinding } from './basic-http/basic-http-binding.ts';
import type { Binding } from './bindings/binding.ts';
import { netNamedPipeBinding } from './pipe/net-named-pipe-binding.ts';
import { netMsmqBinding } from './queues/net-msmq-binding.ts';
import { netTcpBinding } from './tcp/net-tcp-binding.ts';
import { udpBinding } from './udp/udp-binding.ts';

/** The binding that a default endpoint gets, by the scheme of its base address. */
export const DEFAULT_BINDINGS: ReadonlyMap<string, () => Binding> = new Map([
  ['http', () => basicHttpBinding()],
  ['https', () => basicHttpBinding({ security: { mode: 'transport' } })],
  ['net.tcp', () => netTcpBinding()],
  ['net.pipe', () => netNamedPipeBinding()],
  ['net.msmq', () => netMsmqBinding()],
  ['soap.udp', () => udpBinding()],
]);
