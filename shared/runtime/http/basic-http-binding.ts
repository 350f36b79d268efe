import type { Binding } from '../bindings/binding.ts';
import { type BindingOptions, bindingSettings } from '../bindings/settings.ts';
import { textEncoder } from '../encoding/text-encoder.ts';
import { SOAP_11 } from '../messages/message.ts';
import { httpTransport } from './transport.ts';

/** SOAP 1.1 as text over HTTP, with no session: the binding that every SOAP toolkit can speak. */
export function basicHttpBinding(options: BindingOptions = {}): Binding {
  const settings = bindingSettings(options);
  return {
    ...settings,
    name: 'basicHttpBinding',
    scheme: 'http',
    messageVersion: SOAP_11,
    stack: () => httpTransport(textEncoder(SOAP_11, settings.maxDepth), settings),
  };
}
