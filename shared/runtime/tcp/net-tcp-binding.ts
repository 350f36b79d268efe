import { connect } from 'node:net';
import type { Binding } from '../bindings/binding.ts';
import { bindingSettings } from '../bindings/settings.ts';
import { hostOf, portOf } from '../channels/addresses.ts';
import { SharedPorts } from '../channels/shared-ports.ts';
import { FramingServer } from '../framing/server.ts';
import { framedTransport, type Medium } from '../framing/transport.ts';
import { SOAP_12_ADDRESSING } from '../messages/message.ts';
import { chooseSecurity, type SecureBindingOptions } from '../security/modes.ts';
import { secureTcp } from '../security/secure-tcp.ts';

const ports = new SharedPorts<FramingServer>();

export const TCP: Medium = {
  transport: 'tcp',
  connect: (via) => connect({ host: hostOf(via), port: portOf(via), noDelay: true }),
  listen: (uri) => ports.acquire(uri, () => new FramingServer()),
};

/** Binary SOAP 1.2 over a TCP connection that stays open: fast, always a session, and able to carry callbacks. */
export function netTcpBinding(options: SecureBindingOptions = {}): Binding {
  const settings = bindingSettings('netTcpBinding', options);
  const chosen = chooseSecurity('netTcpBinding', options.security);
  return {
    ...settings,
    name: 'netTcpBinding',
    scheme: 'net.tcp',
    messageVersion: SOAP_12_ADDRESSING,
    stack: () => secureTcp((upgrade) => framedTransport({ ...TCP, upgrade }, settings), chosen),
  };
}
