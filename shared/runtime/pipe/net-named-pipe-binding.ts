import { connect } from 'node:net';
import type { Binding } from '../bindings/binding.ts';
import { type BindingOptions, unsecuredSettings } from '../bindings/settings.ts';
import { framedTransport, type Medium } from '../framing/transport.ts';
import { SOAP_12_ADDRESSING } from '../messages/message.ts';
import { listenOnPipe } from './pipe-listener.ts';
import { privatePipePath } from './pipe-path.ts';

const PIPE: Medium = {
  transport: 'pipe',
  connect: (via) => connect(privatePipePath(via)),
  listen: listenOnPipe,
};

/** netTcpBinding's protocol between programs on one machine: over a named pipe on Windows, else a local socket. */
export function netNamedPipeBinding(options: BindingOptions = {}): Binding {
  const settings = unsecuredSettings('netNamedPipeBinding', options);
  return {
    ...settings,
    name: 'netNamedPipeBinding',
    scheme: 'net.pipe',
    messageVersion: SOAP_12_ADDRESSING,
    stack: () => framedTransport(PIPE, settings),
  };
}
