import type { Socket } from 'node:dgram';
import { pathKey, portOf, withPort } from '../channels/addresses.ts';
import { listenError } from '../channels/network-errors.ts';
import { interfaceFor } from '../channels/shared-ports.ts';
import { textEncoder } from '../encoding/text-encoder.ts';
import { AddressAlreadyInUseException } from '../errors.ts';
import { SOAP_12_ADDRESSING } from '../messages/message.ts';
import { openSocket, type Peer } from './datagrams.ts';

export type DatagramHandler = (bytes: Buffer, from: Peer) => void;

const ports = new Map<string, UdpPort>();

/** A UDP port that the endpoints of a process share. It is open while any of them listens. */
export class UdpPort {
  readonly socket: Socket;
  readonly #key: string;
  readonly #handlers = new Map<string, DatagramHandler>();

  static async open(uri: URL): Promise<UdpPort> {
    const host = interfaceFor(uri);
    try {
      return ports.get(`${host} ${portOf(uri)}`) ?? new UdpPort(await openSocket(uri, host, portOf(uri)), host);
    } catch (error) {
      throw listenError(error as NodeJS.ErrnoException, uri);
    }
  }

  private constructor(socket: Socket, host: string | undefined) {
    this.socket = socket.on('message', (bytes, from) => this.#handlerFor(bytes)?.(bytes, from));
    this.#key = `${host} ${socket.address().port}`;
    ports.set(this.#key, this);
  }

  /** The address asked for, with the real port. */
  resolve(uri: URL): URL {
    return withPort(uri, this.socket.address().port);
  }

  add(uri: URL, handler: DatagramHandler): void {
    if (this.#handlers.has(pathKey(uri.pathname))) {
      throw new AddressAlreadyInUseException(
        `Another host already listens at ${uri.href}. Close it, or change the path.`,
      );
    }
    this.#handlers.set(pathKey(uri.pathname), handler);
  }

  remove(uri: URL): void {
    this.#handlers.delete(pathKey(uri.pathname));
    if (this.#handlers.size > 0) return;
    ports.delete(this.#key);
    this.socket.close();
  }

  /** A datagram has no path but its To header's. One that fits no endpoint goes to the first, which refuses it. */
  #handlerFor(bytes: Buffer): DatagramHandler | undefined {
    const [first, second] = this.#handlers.values();
    if (!second) return first;
    try {
      const { to = '' } = textEncoder(SOAP_12_ADDRESSING).decode(bytes, '');
      return this.#handlers.get(pathKey(new URL(to).pathname)) ?? first;
    } catch {
      return first;
    }
  }
}
