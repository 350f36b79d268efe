import type { Socket } from 'node:dgram';
import { once } from 'node:events';
import { isIP } from 'node:net';
import { hostOf } from '../channels/addresses.ts';
import { ArgumentException, NotSupportedException, QuotaExceededException } from '../errors.ts';

/** What IPv4 leaves of 65,535 bytes after its own header and UDP's. A message is never split. */
const LARGEST_DATAGRAM = 65_507;

const GROUP_ADDRESS = /^(2(2[4-9]|3\d)(\.\d+){3}|255\.255\.255\.255|ff[\da-f]{2}:.*)$/;

export interface Peer {
  readonly address: string;
  readonly port: number;
}

/** Refuses an address that names no port, or more than one machine. */
export function expectUnicast(uri: URL): void {
  if (GROUP_ADDRESS.test(hostOf(uri))) {
    throw new NotSupportedException(
      `${uri.href} is a multicast or broadcast address. Multicast is valid WCF, but is not supported here. Name one machine.`,
    );
  }
  if (uri.port === '') {
    throw new ArgumentException(
      `${uri.href} has no port, and UDP has no usual one. Add it, as in soap.udp://localhost:8090/.`,
    );
  }
}

/** A socket of the address's IP version, bound to a port of one interface or, without `address`, of all. */
export async function openSocket(uri: URL, address: string | undefined, port: number): Promise<Socket> {
  const { createSocket } = await import('node:dgram');
  // The send buffer is macOS's limit on a datagram, and is small unless raised.
  const socket = createSocket({
    type: isIP(hostOf(uri)) === 6 ? 'udp6' : 'udp4',
    sendBufferSize: 4 * LARGEST_DATAGRAM,
  });
  try {
    await once(socket.bind({ address, port }), 'listening');
  } catch (error) {
    socket.close();
    throw error;
  }
  // From here on an error is one datagram that was lost, as any may be.
  return socket.on('error', () => {});
}

export function tooLargeToSend({ length }: Buffer): QuotaExceededException | undefined {
  if (length <= LARGEST_DATAGRAM) return undefined;
  return new QuotaExceededException(
    `The message has ${length} bytes, and a UDP datagram holds at most ${LARGEST_DATAGRAM}. No setting raises that: send less, or use another binding.`,
  );
}

/** Resolves when the datagram has left, which says nothing of whether it arrives. */
export function sendDatagram(socket: Socket, bytes: Buffer, { address, port }: Peer): Promise<void> {
  return new Promise((resolve, reject) => {
    socket.send(bytes, port, address, (error) => (error ? reject(error) : resolve()));
  });
}
