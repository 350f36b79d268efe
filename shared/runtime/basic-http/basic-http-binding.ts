import type { Binding } from '../bindings/binding.ts';
import { bindingSettings } from '../bindings/settings.ts';
import { httpTransport } from '../http/transport.ts';
import { SOAP_11 } from '../messages/message.ts';
import { type EncodingOptions, textOrMtom } from '../mtom/mtom-encoder.ts';
import type { SecureBindingOptions } from '../security/modes.ts';
import { secureHttp } from '../security/secure-http.ts';

export interface BasicHttpBindingOptions extends SecureBindingOptions, EncodingOptions {}

/** SOAP 1.1 as text over HTTP, with no session: the binding that every SOAP toolkit can speak. */
export function basicHttpBinding(options: BasicHttpBindingOptions = {}): Binding {
  const settings = bindingSettings('basicHttpBinding', options, { messageEncoding: true });
  const encoder = textOrMtom(options, SOAP_11, settings.maxDepth);
  const binding: Binding = {
    ...settings,
    name: 'basicHttpBinding',
    scheme: 'http',
    messageVersion: SOAP_11,
    stack: () => httpTransport(encoder, settings),
  };
  return secureHttp(binding, options.security);
}
