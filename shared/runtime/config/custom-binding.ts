import { ConfigNode } from './node.ts';
import type { Problems } from './problems.ts';
import { unsupportedSecurity } from './security.ts';

const SCHEMES = new Map([
  ['httpTransport', 'http'],
  ['httpsTransport', 'https'],
  ['tcpTransport', 'net.tcp'],
  ['namedPipeTransport', 'net.pipe'],
  ['msmqTransport', 'net.msmq'],
  ['udpTransport', 'soap.udp'],
]);

/** The standard binding that a recipe of encoder, message version and transport amounts to. */
const EQUIVALENTS = new Map([
  ['text Soap11 http', 'basicHttpBinding'],
  ['text Soap12WSAddressing10 http', 'wsHttpBinding'],
  ['reliableSession text Soap12WSAddressing10 http', 'wsHttpBinding'],
  ['mtom Soap11 http', 'basicHttpBinding'],
  ['mtom Soap12WSAddressing10 http', 'wsHttpBinding'],
  ['reliableSession mtom Soap12WSAddressing10 http', 'wsHttpBinding'],
  ['binary Soap12WSAddressing10 http', 'netHttpBinding'],
  ['binary Soap12WSAddressing10 net.tcp', 'netTcpBinding'],
  ['binary Soap12WSAddressing10 net.pipe', 'netNamedPipeBinding'],
]);

export interface CustomBinding {
  readonly scheme: string | undefined;
  readonly isSecured?: boolean;
  /** A standard binding that speaks the same protocol, and the `<binding>` element that it would have. */
  readonly equivalent?: { readonly name: string; readonly node: ConfigNode };
}

/** Reads a `<customBinding>`. It works here when it spells out one of the standard bindings. */
export function readCustomBinding(custom: ConfigNode, problems: Problems): CustomBinding {
  const transport = custom.children.find(({ name }) => SCHEMES.has(name));
  const encoder = custom.children.find(({ name }) => name.endsWith('MessageEncoding'));
  const scheme = SCHEMES.get(transport?.name ?? '');
  const secure = custom.children.find(
    (part) => /security$|^https/i.test(part.name) || !/^(anonymous)?$/i.test(part.text('authenticationScheme')),
  );
  if (secure) {
    problems.refuse(
      secure,
      unsupportedSecurity(`A customBinding secured by <${secure.name}>`, 'Use a standard binding.'),
    );
    return { scheme, isSecured: true };
  }
  const layers = custom.children.filter((part) => part !== transport && part !== encoder).map(({ name }) => name);
  const encoding = encoder?.name.replace('MessageEncoding', '') ?? (scheme === 'http' ? 'text' : 'binary');
  const version = encoder?.text('messageVersion').replace('Default', '') || 'Soap12WSAddressing10';
  const name = EQUIVALENTS.get([...layers, encoding, version, scheme].join(' '));
  if (!name) return { scheme };

  const node = new ConfigNode('binding', custom);
  for (const [key, attribute] of [custom, encoder, transport].flatMap((part) => [...(part?.attributes ?? [])])) {
    if (key !== 'messageVersion') node.attributes.set(key, attribute);
  }
  if (encoding === 'mtom') {
    node.attributes.set('messageEncoding', { line: custom.line, file: custom.file, text: 'Mtom', value: 'mtom' });
  }
  const session = custom.first('reliableSession');
  session?.attributes.set('enabled', { line: session.line, file: session.file, text: 'true', value: true });
  node.children.push(...custom.all('reliableSession'), ...(encoder?.children ?? []), ...(transport?.children ?? []));
  return { scheme, equivalent: { name, node } };
}
