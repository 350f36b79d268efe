import type { IncomingMessage } from 'node:http';
import { reasonOf, ToolError } from '../tool-error.ts';
import type { Budget } from './document.ts';

export const TIMEOUT_SECONDS = 30;
const MAX_REDIRECTS = 5;

/** Nothing answered at all, so another path at the same host is not worth a try. */
export class Unreachable extends ToolError {
  constructor(url: URL, reason: string) {
    super(`Nothing answers at ${url.href}: ${reason}`, 'Start the service, or check the host and the port.', 1);
  }
}

/** The body at an HTTP address, and the address that it came from in the end. */
export async function download(address: URL, budget: Budget): Promise<{ url: URL; bytes: Uint8Array }> {
  const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
  let url = address;
  budget.addDocument();
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await get(url, signal);
    const { statusCode = 0, statusMessage, headers } = response;
    if (statusCode === 200) return { url, bytes: await readBody(response, budget) };
    response.destroy();
    if (statusCode >= 400 || !headers.location) throw new Error(`The answer was HTTP ${statusCode} ${statusMessage}.`);
    url = new URL(headers.location, url);
  }
  throw new Error(`It redirects more than ${MAX_REDIRECTS} times.`);
}

async function get(url: URL, signal: AbortSignal): Promise<IncomingMessage> {
  if (!/^https?:$/.test(url.protocol)) throw new Error(`${url.href} is not an http or https address.`);
  const client = url.protocol === 'https:' ? await import('node:https') : await import('node:http');
  return new Promise((resolve, reject) => {
    client.get(url, { signal, agent: false }, resolve).on('error', (error: NodeJS.ErrnoException) => {
      const reason = signal.aborted ? `no reply in ${TIMEOUT_SECONDS} seconds` : (error.code ?? reasonOf(error));
      reject(new Unreachable(url, `${reason}.`));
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
