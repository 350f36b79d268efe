import type { Binding } from '../bindings/binding.ts';
import { type BindingOptions, bindingSettings } from '../bindings/settings.ts';
import { textEncoder } from '../encoding/text-encoder.ts';
import { httpTransport } from '../http/transport.ts';
import { SOAP_12_ADDRESSING } from '../messages/message.ts';

/** SOAP 1.2 and WS-Addressing as text over HTTP. */
export function wsHttpBinding(options: BindingOptions = {}): Binding {
  const settings = bindingSettings(options);
  return {
    ...settings,
    name: 'wsHttpBinding',
    scheme: 'http',
    messageVersion: SOAP_12_ADDRESSING,
    stack: () => httpTransport(textEncoder(SOAP_12_ADDRESSING, settings.maxDepth), settings),
  };
}
