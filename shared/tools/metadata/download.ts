import type { IncomingMessage } from 'node:http';
import type { ClientCredentials } from '../../runtime/channels/credentials.ts';
import { messageOf, SecurityNegotiationException } from '../../runtime/errors.ts';
import { clientGuard } from '../../runtime/security/http-guards.ts';
import { ToolError, tlsError } from '../tool-error.ts';
import type { Budget } from './document.ts';

export const TIMEOUT_SECONDS = 30;
const MAX_REDIRECTS = 5;

/** The user's credentials, and the origin that the user named. The password goes to no other, and only over TLS. */
export interface Access {
  readonly credentials: ClientCredentials;
  readonly origin: string;
}

/** The body at an HTTP address, and the address that it came from in the end. */
export async function download(address: URL, budget: Budget, access: Access): Promise<{ url: URL; bytes: Uint8Array }> {
  const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
  let url = address;
  budget.addDocument();
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    let response = await get(url, signal, access.credentials, 'none');
    const mayLogIn = access.credentials.userName && url.origin === access.origin && url.protocol === 'https:';
    if (response.statusCode === 401 && mayLogIn) {
      response.destroy();
      response = await get(url, signal, access.credentials, 'basic');
    }
    const { statusCode = 0, statusMessage, headers } = response;
    if (statusCode === 200) return { url, bytes: await readBody(response, budget) };
    response.destroy();
    if (statusCode >= 400 || !headers.location) throw new Error(`The answer was HTTP ${statusCode} ${statusMessage}.`);
    url = new URL(headers.location, url);
  }
  throw new Error(`It redirects more than ${MAX_REDIRECTS} times.`);
}

async function get(
  url: URL,
  signal: AbortSignal,
  credentials: ClientCredentials,
  credential: 'none' | 'basic',
): Promise<IncomingMessage> {
  if (!/^https?:$/.test(url.protocol)) throw new Error(`${url.href} is not an http or https address.`);
  const http = await import('node:http');
  const { headers, createAgent, explain } = await clientGuard(
    { hasTls: url.protocol === 'https:', credential },
    credentials,
    url,
  );
  return new Promise((resolve, reject) => {
    http
      .get(url, { signal, headers, agent: createAgent?.({}) ?? false }, resolve)
      .on('error', (error: NodeJS.ErrnoException) => {
        const explained = explain(error, url);
        if (explained instanceof SecurityNegotiationException) return reject(tlsError(explained));
        const reason = signal.aborted ? `no reply in ${TIMEOUT_SECONDS} seconds` : (error.code ?? messageOf(error));
        reject(
          new ToolError(
            `Nothing answers at ${url.href}: ${reason}.`,
            'Start the service, or check the host and the port.',
            1,
          ),
        );
      });
  });
}

async function readBody(response: IncomingMessage, budget: Budget): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  for await (const chunk of response) {
    budget.addBytes(chunk.length);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
