import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** Headers for every answer: the page runs only its own script, and no other site can frame or embed anything. */
export const PROTECTIVE_HEADERS = {
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
};

/**
 * Whether a request is for this server and from its own page, if from any. The Host header gives away a site that has
 * pointed its own name at 127.0.0.1, and the Origin header any other site.
 */
export function isOwnRequest({ headers: { host = '', origin }, socket }: IncomingMessage): boolean {
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`;
  const isOwnHost = [`127.0.0.1${port}`, `localhost${port}`].includes(host.toLowerCase());
  return isOwnHost && (origin === undefined || origin === `http://${host}`);
}

/** Whether a request has the token that only the page knows, since no other site can read the page. */
export function hasToken({ headers }: IncomingMessage, token: string): boolean {
  const [given, expected] = [Buffer.from(String(headers['x-token'])), Buffer.from(token)];
  return given.length === expected.length && timingSafeEqual(given, expected);
}
