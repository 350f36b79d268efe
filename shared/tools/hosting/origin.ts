import { isIPv6 } from 'node:net';

/** The start of an address at a host and a port. An IPv6 host may be given with its brackets or without. */
export function httpOrigin(host: string, port: number): string {
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}
