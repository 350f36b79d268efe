import { bindDatagramsAnywhere, mapDatagrams } from './datagrams.ts';
import { listenStreamsAnywhere, mapStreams } from './streams.ts';

export { dropStaleConnections, openServers } from './streams.ts';

/**
 * Gives this process a network of its own, for good. Code listens and connects at the addresses that it names, and
 * sees those addresses, while each is really a free loopback port. Nothing outside the process can be reached.
 * It works beneath node:net and node:dgram, so it holds for HTTP, TLS, WebSocket and `fetch` alike.
 */
export function usePrivateNetwork(): void {
  mapStreams();
  mapDatagrams();
}

/** Makes every listener of this process take a free port in place of the one that it asks for. */
export function listenOnFreePorts(): void {
  listenStreamsAnywhere();
  bindDatagramsAnywhere();
}
