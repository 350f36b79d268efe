import type { XmlElement } from '../../runtime/xml/element.ts';
import { isSet, Unsupported } from './definitions.ts';

/** A binding's `security` option, as plain data. */
export type SecuritySettings = {
  readonly mode: string;
  readonly transport?: { readonly clientCredentialType: string };
  readonly message?: { readonly clientCredentialType: string; readonly establishSecurityContext?: boolean };
};

/** Assertions, at any depth, that ask for what the runtime cannot give, in the words of a refusal. */
const REFUSED: ReadonlyMap<string, string> = new Map([
  ['IssuedToken', 'federation'],
  ['SymmetricBinding', 'message security'],
  ['AsymmetricBinding', 'message security'],
  ['SecureConversationToken', 'a security context'],
  ['DigestAuthentication', 'HTTP Digest authentication'],
  ['HttpDigestAuthentication', 'HTTP Digest authentication'],
  ['NtlmAuthentication', 'Windows authentication'],
  ['NegotiateAuthentication', 'Windows authentication'],
  ['WindowsTransportSecurity', 'Windows authentication'],
  ['RequireClientCertificate', 'a client certificate'],
  ['X509Token', 'a client certificate'],
  ['HashPassword', 'a password digest'],
]);

/** They name versions of WS-Security, and ask for nothing by themselves. */
const VERSIONS = /^(Wss1[01]|Trust1[03])$/;

/** The security that a port's policy and address ask for, and the assertions that this leaves to be met. */
export function takeSecurity(
  assertions: readonly XmlElement[],
  address: string,
  soap: string,
): { security: SecuritySettings | undefined; others: XmlElement[] } {
  const names = new Set(assertions.flatMap(namesIn));
  for (const [name, words] of REFUSED) {
    if (names.has(name)) throw new Unsupported(`it needs ${words} (${name}), which is not supported`);
  }
  const hasTls = assertions.some(isTls) || /^https:/i.test(address);
  const hasBasic = names.has('BasicAuthentication') || names.has('HttpBasicAuthentication');
  const hasUserName = assertions.some(isUserName);
  const isMet = (one: XmlElement): boolean =>
    isTls(one) || isUserName(one) || one.name === 'BasicAuthentication' || VERSIONS.test(one.name);
  const others = assertions.filter((one) => !isMet(one));

  if (hasUserName) {
    if (!hasTls || hasBasic) {
      throw new Unsupported(
        `it needs a user name ${hasTls ? 'and Basic as well' : 'without TLS'}, which is not supported`,
      );
    }
    // A config file's basicHttpBinding has no such attribute.
    const context = soap === '1.2' ? { establishSecurityContext: false } : {};
    const message = { clientCredentialType: 'userName', ...context };
    return { security: { mode: 'transportWithMessageCredential', message }, others };
  }
  const transport = { clientCredentialType: hasBasic ? 'basic' : 'none' };
  const mode = hasTls ? 'transport' : 'transportCredentialOnly';
  return { security: hasTls || hasBasic ? { mode, transport } : undefined, others };
}

/** Whether a client of this security must give a user name and password. */
export function asksForPassword(security: SecuritySettings | undefined): boolean {
  return security?.message !== undefined || security?.transport?.clientCredentialType === 'basic';
}

function isTls(assertion: XmlElement): boolean {
  return (
    assertion.name === 'TransportBinding' &&
    namesIn(assertion).some((name) => /^(HttpsToken|SslTransportSecurity)$/.test(name))
  );
}

function isUserName(assertion: XmlElement): boolean {
  const tokens = namesIn(assertion).filter((name) => name.endsWith('Token'));
  return /^(Signed(Encrypted)?)?SupportingTokens$/.test(assertion.name) && tokens.join() === 'UsernameToken';
}

function namesIn(element: XmlElement): string[] {
  const asksForCertificate = isSet(element, 'RequireClientCertificate') ? ['RequireClientCertificate'] : [];
  return [element.name, ...asksForCertificate, ...element.children.flatMap(namesIn)];
}
