import { X509Certificate } from 'node:crypto';
import type { ConnectionOptions, SecureContextOptions } from 'node:tls';
import type { ClientCredentials, ServiceCredentials } from '../channels/credentials.ts';
import { ArgumentException, asError, InvalidOperationException, SecurityNegotiationException } from '../errors.ts';

/** The service's certificate and key as Node's TLS takes them, once it is clear that they work. */
export async function serviceTls(
  { certificate }: ServiceCredentials = {},
  uri: URL,
): Promise<SecureContextOptions & { cert: string }> {
  if (!certificate) {
    throw new InvalidOperationException(
      `${uri.href} needs a certificate to show its callers, and the host has none. Add serviceCredentials({ certificate }) to the host's behaviors; await createDevelopmentCertificate() makes one.`,
    );
  }
  const { createSecureContext } = await import('node:tls');
  const options = {
    cert: pemText(certificate.cert),
    key: pemText(certificate.key),
    passphrase: certificate.passphrase,
  };
  try {
    createSecureContext(options);
  } catch (cause) {
    throw new ArgumentException(
      `The service's certificate cannot be used (${asError(cause).message}). cert and key must be PEM text, not file names, and belong together.`,
      { cause },
    );
  }
  return options;
}

/** How a client checks the service. Nothing turns the check off, not even NODE_TLS_REJECT_UNAUTHORIZED. */
export function clientTls({ trustedCertificate }: ClientCredentials = {}): ConnectionOptions {
  if (trustedCertificate === undefined) return { rejectUnauthorized: true };
  return { rejectUnauthorized: true, ca: readTrusted(trustedCertificate) };
}

/** Takes PEM, which may hold several certificates, or the binary `.cer` that Windows exports. */
function readTrusted(trusted: string | Uint8Array): string {
  try {
    const text = pemText(trusted);
    const isPem = text.includes('-----BEGIN');
    const first = new X509Certificate(isPem ? text : trusted);
    return isPem ? text : first.toString();
  } catch {
    throw new ArgumentException(
      "The trusted certificate cannot be read. Give the certificate itself, which starts with -----BEGIN CERTIFICATE-----, not its key or its file's name.",
    );
  }
}

/** PEM is ASCII, so dropping all else reads it from any encoding that an editor may have saved it in. */
function pemText(pem: string | Uint8Array): string {
  const text = typeof pem === 'string' ? pem : Buffer.from(pem).toString('latin1');
  return text.replace(/[^\n\r -~]/g, '').replace(/\r\n?/g, '\n');
}

const UNTRUSTED = /SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)|CERT_(UNTRUSTED|REJECTED|SIGNATURE)|INVALID_(CA|PURPOSE)/;

/** Explains a TLS handshake that failed. Any other error is returned as it is. */
export function handshakeError(cause: NodeJS.ErrnoException, uri: URL): Error {
  const reason = reasonFor(cause, uri);
  return reason ? new SecurityNegotiationException(reason, { cause }) : cause;
}

function reasonFor({ code = '', ...details }: NodeJS.ErrnoException, uri: URL): string | undefined {
  if (UNTRUSTED.test(code)) {
    return `The certificate of ${uri.href} is not trusted, so no call was sent. If it is the right service, give the client its certificate, or its issuer's, as credentials.trustedCertificate.`;
  }
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID') {
    const { subjectaltname = 'another name' } = Reflect.get(details, 'cert') ?? {};
    return `The certificate of ${uri.href} is for ${subjectaltname}, not for ${uri.hostname}, so no call was sent. Use a name from the certificate in the address.`;
  }
  if (code === 'CERT_HAS_EXPIRED' || code === 'CERT_NOT_YET_VALID') {
    return `The certificate of ${uri.href} has expired or is not valid yet, so no call was sent. Renew it, or check this machine's clock.`;
  }
  if (code === 'EPROTO' || code.startsWith('ERR_SSL_')) {
    return `No TLS connection could be made to ${uri.href}. Check the port, and that the service uses the same security mode.`;
  }
  return undefined;
}
