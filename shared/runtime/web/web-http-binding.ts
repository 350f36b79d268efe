import type { Binding } from '../bindings/binding.ts';
import { bindingSettings } from '../bindings/settings.ts';
import { NO_ENVELOPE } from '../messages/message.ts';
import type { SecureBindingOptions } from '../security/modes.ts';
import { secureHttp } from '../security/secure-http.ts';
import { WebChannel } from './web-channel.ts';
import { withWebHttp } from './web-http-behavior.ts';
import { listenForWeb } from './web-listener.ts';

/** HTTP without SOAP: the method and the URL choose the operation, and the body is plain JSON or XML. */
export function webHttpBinding(options: SecureBindingOptions = {}): Binding {
  const settings = bindingSettings('webHttpBinding', options);
  const { maxReceivedMessageSize: limit, maxDepth } = settings;
  const binding: Binding = {
    ...settings,
    name: 'webHttpBinding',
    scheme: 'http',
    messageVersion: NO_ENVELOPE,
    completeBehaviors: (behaviors) => withWebHttp(behaviors, maxDepth),
    stack: () => ({
      traits: { transport: 'http', encoding: 'text', hasSession: false, isDuplex: false },
      connect: async (connecting) => new WebChannel(connecting, limit),
      listen: (listening) => listenForWeb(listening, settings),
    }),
  };
  return secureHttp(binding, options.security);
}
