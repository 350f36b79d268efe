import { hostname } from 'node:os';
import { ArgumentException, describeValue } from '../errors.ts';

const DEFAULT_PORTS = new Map([
  ['http:', 80],
  ['https:', 443],
  ['ws:', 80],
  ['wss:', 443],
  ['net.tcp:', 808],
]);

export function isAbsoluteAddress(address: string): boolean {
  return /^\s*[a-z][a-z\d+.-]*:\/\//i.test(address);
}

export function parseAddress(address: string | URL): URL {
  const text = String(address).trim();
  if (/^[^/]*\/\/[^/]*@/.test(text)) {
    throw new ArgumentException(
      'An address cannot hold a user name or password, since errors and traces show it. Use the option credentials.',
    );
  }
  if (isAbsoluteAddress(text) && URL.canParse(text)) return new URL(text);
  throw new ArgumentException(
    `${describeValue(address)} is not an address. Give the scheme, host, port and path, as in http://localhost:8000/Calculator.`,
  );
}

/** WCF's rule, which is not a browser's: the relative address always goes after the whole base. */
export function combineAddress(base: URL, relative: string): URL {
  const path = relative.trim().replace(/^[/\\]+/, '');
  return path === '' ? new URL(base) : new URL(`./${path}`, base.href.endsWith('/') ? base : `${base.href}/`);
}

export function schemeOf(uri: URL): string {
  return uri.protocol.slice(0, -1);
}

export function portOf(uri: URL): number {
  return uri.port === '' ? (DEFAULT_PORTS.get(uri.protocol) ?? 0) : Number(uri.port);
}

/** The host as a socket wants it: an IPv6 address without its brackets. */
export function hostOf(uri: URL): string {
  return uri.hostname.toLowerCase().replace(/^\[|\]$/g, '');
}

export function isThisMachine(uri: URL): boolean {
  return ['localhost', '127.0.0.1', '::1', '.', hostname().toLowerCase()].includes(hostOf(uri));
}

export function withPort(uri: URL, port: number): URL {
  const moved = new URL(uri);
  moved.port = String(port);
  return moved;
}

/** A path in the form in which WCF compares them: letter case, escaping and a final slash do not count. */
export function pathKey(path: string): string {
  let plain = path;
  try {
    if (path.includes('%')) plain = decodeURI(path);
  } catch {
    // A path that is badly escaped can only equal itself.
  }
  return (plain.endsWith('/') ? plain.slice(0, -1) : plain).toLowerCase();
}
