import { randomUUID } from 'node:crypto';
import { isIP } from 'node:net';

const DAY = 24 * 60 * 60 * 1000;

export interface DevelopmentCertificate {
  /** The public half, in PEM. Hand it to clients as their `trustedCertificate`. */
  readonly cert: string;
  /** The private half, in PEM. Only the service may have it. */
  readonly key: string;
}

export interface DevelopmentCertificateOptions {
  /** The host names and IP addresses that it is good for. By default `localhost`, `127.0.0.1` and `::1`. */
  hosts?: readonly string[];
}

/** Makes a new self-signed certificate, good for 30 days. It is only in memory, and nobody trusts it until told to. */
export async function createDevelopmentCertificate({
  hosts = ['localhost', '127.0.0.1', '::1'],
}: DevelopmentCertificateOptions = {}): Promise<DevelopmentCertificate> {
  const { generate } = await import('selfsigned');
  const altNames = hosts.map((host) =>
    isIP(host) ? { type: 7 as const, ip: host } : { type: 2 as const, value: host },
  );
  // Trusted certificates are looked up by subject, so two with the same one would hide each other.
  const subject = [
    { name: 'organizationName', value: `Development ${randomUUID()}` },
    { name: 'commonName', value: hosts[0] },
  ];
  const { cert, private: key } = await generate(subject, {
    // An elliptic-curve key takes a moment to make, where RSA can take a second.
    keyType: 'ec',
    algorithm: 'sha256',
    notBeforeDate: new Date(Date.now() - DAY),
    notAfterDate: new Date(Date.now() + 30 * DAY),
    extensions: [
      { name: 'basicConstraints', cA: false },
      { name: 'extKeyUsage', serverAuth: true },
      { name: 'subjectAltName', altNames },
    ],
  });
  return { cert: `${cert.trimEnd()}\n`, key };
}
