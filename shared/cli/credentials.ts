import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ClientCredentials } from '../runtime/channels/credentials.ts';
import { codeOf } from '../runtime/errors.ts';
import { clientTls } from '../runtime/security/certificates.ts';
import { UserError } from '../tutor/user-error.ts';

export interface CredentialOptions {
  readonly user?: string;
  readonly password?: string;
  readonly trust?: string;
}

/** The credentials that a tool was given. Other users can read a command line, so the password may be in WCF_PASSWORD. */
export function credentialsFrom({ user, password, trust }: CredentialOptions): ClientCredentials {
  if (user === undefined && password !== undefined) {
    throw new UserError('--password needs a user name to go with it.', 'Add --user NAME.');
  }
  const secret = password ?? process.env.WCF_PASSWORD;
  if (user !== undefined && secret === undefined) {
    throw new UserError('--user needs a password to go with it.', 'Add --password, or set WCF_PASSWORD.');
  }
  return { userName: user, password: secret, trustedCertificate: trust === undefined ? undefined : readTrusted(trust) };
}

/** A program that the tool has started itself is trusted by the certificate.pem that it leaves in its data folder. */
export function trustingOwnHost(credentials: ClientCredentials, dataDir: string): ClientCredentials {
  const file = join(dataDir, 'certificate.pem');
  if (credentials.trustedCertificate !== undefined || !existsSync(file)) return credentials;
  return { ...credentials, trustedCertificate: readFileSync(file) };
}

function readTrusted(path: string): Buffer {
  try {
    const trustedCertificate = readFileSync(path);
    clientTls({ trustedCertificate });
    return trustedCertificate;
  } catch (error) {
    const code = codeOf(error);
    const problem = code ? `${path} cannot be read (${code}).` : `${path} holds no certificate.`;
    throw new UserError(problem, "Give --trust the service's certificate, or its issuer's, as a .pem or .cer file.");
  }
}
