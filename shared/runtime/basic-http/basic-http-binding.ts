import type { Binding } from '../bindings/binding.ts';
import { bindingSettings } from '../bindings/settings.ts';
import { textEncoder } from '../encoding/text-encoder.ts';
import { httpTransport } from '../http/transport.ts';
import { SOAP_11 } from '../messages/message.ts';
import type { SecureBindingOptions } from '../security/modes.ts';
import { secureHttp } from '../security/secure-http.ts';

/** SOAP 1.1 as text over HTTP, with no session: the binding that every SOAP toolkit can speak. */
export function basicHttpBinding({ security, ...options }: SecureBindingOptions = {}): Binding {
  const settings = bindingSettings(options);
  const binding: Binding = {
    ...settings,
    name: 'basicHttpBinding',
    scheme: 'http',
    messageVersion: SOAP_11,
    stack: () => httpTransport(textEncoder(SOAP_11, settings.maxDepth), settings),
  };
  return secureHttp(binding, security);
}
