import type { Socket } from 'node:net';

/** Puts a protocol such as TLS under the framing. The preamble asks for it, and all the rest travels inside it. */
export interface StreamUpgrade {
  /** Its name in the preamble, such as `application/ssl-tls`. */
  readonly protocol: string;
  /** The client's handshake. It resolves with the socket to use from then on. */
  initiate(socket: Socket, via: URL): Promise<Socket>;
  /** The service's handshake. */
  accept(socket: Socket): Promise<Socket>;
}
