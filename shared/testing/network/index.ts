import { mapDatagrams } from './datagrams.ts';
import { mapStreams } from './streams.ts';

export { dropStaleConnections, listenOnFreePorts, openServers } from './streams.ts';

/**
 * Gives this process a network of its own, for good. Code listens and connects at the addresses that it names, and
 * sees those addresses, while each is really a free loopback port. Nothing outside the process can be reached.
 * It works beneath node:net and node:dgram, so it holds for HTTP, TLS, WebSocket and `fetch` alike.
 */
export function usePrivateNetwork(): void {
  mapStreams();
  mapDatagrams();
}
