import { binaryEncoder, binarySessionEncoder } from '../binary/binary-encoder.ts';
import type { Binding } from '../bindings/binding.ts';
import { bindingSettings, oneOf } from '../bindings/settings.ts';
import type { MessageEncoder } from '../encoding/encoder.ts';
import { textEncoder } from '../encoding/text-encoder.ts';
import { httpTransport } from '../http/transport.ts';
import { SOAP_12_ADDRESSING } from '../messages/message.ts';
import { mtomEncoder, mtomSessionEncoder } from '../mtom/mtom-encoder.ts';
import type { SecureBindingOptions } from '../security/modes.ts';
import { secureHttp } from '../security/secure-http.ts';
import { webSocketTransport } from './transport.ts';

const ENCODINGS = ['binary', 'text', 'mtom'] as const;
const USAGES = ['whenDuplex', 'always', 'never'] as const;

export interface NetHttpBindingOptions extends SecureBindingOptions {
  messageEncoding?: (typeof ENCODINGS)[number];
  webSocketSettings?: {
    /** `whenDuplex`, the default, uses a WebSocket if the contract has callbacks or requires a session. */
    transportUsage?: (typeof USAGES)[number];
  };
}

/** Binary SOAP 1.2 on an HTTP port: a POST for each call, or a WebSocket for sessions and callbacks. */
export function netHttpBinding(options: NetHttpBindingOptions = {}): Binding {
  const settings = bindingSettings('netHttpBinding', options, {
    messageEncoding: true,
    webSocketSettings: ['transportUsage'],
  });
  const encoding = oneOf(ENCODINGS, options.messageEncoding, 'messageEncoding');
  const usage = oneOf(USAGES, options.webSocketSettings?.transportUsage, 'webSocketSettings.transportUsage');
  const encoder = (binary: typeof binaryEncoder, mtom: typeof mtomEncoder): MessageEncoder =>
    encoding === 'binary'
      ? binary(settings.maxDepth)
      : (encoding === 'mtom' ? mtom : textEncoder)(SOAP_12_ADDRESSING, settings.maxDepth);
  const binding: Binding = {
    ...settings,
    name: 'netHttpBinding',
    scheme: 'http',
    messageVersion: SOAP_12_ADDRESSING,
    stack({ callbacks, sessionMode }) {
      const isDuplex = callbacks.length > 0 || sessionMode === 'required';
      return usage === 'always' || (usage === 'whenDuplex' && isDuplex)
        ? webSocketTransport(() => encoder(binarySessionEncoder, mtomSessionEncoder), settings)
        : httpTransport(encoder(binaryEncoder, mtomEncoder), settings);
    },
  };
  return secureHttp(binding, options.security);
}
