import type { Binding } from '../bindings/binding.ts';
import { type BindingSettings, bindingSettings } from '../bindings/settings.ts';
import { NotSupportedException } from '../errors.ts';
import { httpTransport } from '../http/transport.ts';
import { SOAP_12_ADDRESSING } from '../messages/message.ts';
import { type EncodingOptions, textOrMtom } from '../mtom/mtom-encoder.ts';
import { reliableLayer } from '../reliable/reliable-layer.ts';
import {
  flag,
  RELIABLE_OPTIONS,
  type ReliableSessionOptions,
  type ReliableSettings,
  reliableSettings,
} from '../reliable/settings.ts';
import type { SecureBindingOptions } from '../security/modes.ts';
import { secureHttp } from '../security/secure-http.ts';

export interface WsHttpBindingOptions extends SecureBindingOptions, EncodingOptions {
  /** Off unless `enabled` is true, as in WCF. `true` is short for `{ enabled: true }`. */
  reliableSession?: boolean | (ReliableSessionOptions & { enabled?: boolean });
}

/** SOAP 1.2 and WS-Addressing as text over HTTP. It has a session only if `reliableSession` gives it one. */
export function wsHttpBinding(options: WsHttpBindingOptions = {}): Binding {
  const settings = bindingSettings('wsHttpBinding', options, {
    messageEncoding: true,
    reliableSession: RELIABLE_OPTIONS,
  });
  const reliable = optionalSession(options, settings);
  if (reliable && options.security?.mode === 'transportWithMessageCredential') {
    throw new NotSupportedException(
      "A reliable session with a message credential needs a security context (WS-SecureConversation), which is not supported. Use the mode 'transport' with the credential type 'basic'.",
    );
  }
  const encoder = textOrMtom(options, SOAP_12_ADDRESSING, settings.maxDepth);
  const binding: Binding = {
    ...settings,
    name: 'wsHttpBinding',
    scheme: 'http',
    messageVersion: SOAP_12_ADDRESSING,
    stack(contract) {
      const transport = httpTransport(encoder, settings);
      return reliable ? reliableLayer(transport, reliable, contract) : transport;
    },
  };
  return secureHttp(binding, options.security);
}

function optionalSession(
  { reliableSession = false }: WsHttpBindingOptions,
  limits: BindingSettings,
): ReliableSettings | undefined {
  const options = typeof reliableSession === 'object' ? { ...reliableSession } : { enabled: reliableSession };
  const settings = reliableSettings(options, limits);
  return flag(options.enabled ?? false, 'reliableSession.enabled') ? settings : undefined;
}
