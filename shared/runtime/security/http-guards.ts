import type { IncomingMessage } from 'node:http';
import type { ClientCredentials, ClientGuard, ServiceCredentials, ServiceGuard } from '../channels/credentials.ts';
import { ArgumentException } from '../errors.ts';
import { clientTls, handshakeError, serviceTls } from './certificates.ts';
import type { Security } from './modes.ts';
import { authenticatorFor, type Login, loginFor } from './users.ts';

// Transport security on HTTP: TLS under the requests, and Basic authentication in their headers.

export async function clientGuard(
  { hasTls, credential }: Security,
  credentials: ClientCredentials | undefined,
  uri: URL,
): Promise<ClientGuard> {
  const headers: ClientGuard['headers'] =
    credential === 'basic' ? { Authorization: writeBasic(loginFor(credentials, uri)) } : {};
  if (!hasTls) return { headers, explain: (error) => error };
  const tls = clientTls(credentials);
  const { Agent } = await import('node:https');
  return { headers, explain: handshakeError, createAgent: (options) => new Agent({ ...options, ...tls }) };
}

export async function serviceGuard(
  { hasTls, credential }: Security,
  credentials: ServiceCredentials | undefined,
  uri: URL,
): Promise<ServiceGuard> {
  return {
    tls: hasTls ? await httpsServers(credentials, uri) : undefined,
    login: credential === 'basic' ? basicLogin(credentials, uri) : undefined,
  };
}

async function httpsServers(credentials: ServiceCredentials | undefined, uri: URL): Promise<ServiceGuard['tls']> {
  const tls = await serviceTls(credentials, uri);
  const { createServer } = await import('node:https');
  return {
    certificate: tls.cert,
    createServer: (options) => createServer({ ...options, ...tls, handshakeTimeout: options.headersTimeout }),
  };
}

function basicLogin(credentials: ServiceCredentials | undefined, uri: URL): ServiceGuard['login'] {
  const authenticate = authenticatorFor(credentials, uri);
  return {
    challenge: `Basic realm="${uri.hostname}", charset="UTF-8"`,
    async identify({ headers }: IncomingMessage) {
      const login = readBasic(headers.authorization);
      // Nothing after this point needs the password, so nothing after it can leak it.
      delete headers.authorization;
      return login && authenticate(login);
    },
  };
}

function writeBasic({ userName, password }: Login): string {
  if (userName.includes(':')) {
    throw new ArgumentException("Basic authentication cannot carry a user name with ':' in it. Use another name.");
  }
  return `Basic ${Buffer.from(`${userName}:${password}`).toString('base64')}`;
}

function readBasic(header = ''): Login | undefined {
  const [, encoded = ''] = /^Basic +([\w+/]+=*)$/i.exec(header) ?? [];
  const bytes = Buffer.from(encoded, 'base64');
  // Older clients send Latin-1, whatever the challenge asks for.
  const text = bytes.toString().includes('\uFFFD') ? bytes.toString('latin1') : bytes.toString();
  const colon = text.indexOf(':');
  return colon < 0 ? undefined : { userName: text.slice(0, colon), password: text.slice(colon + 1) };
}
