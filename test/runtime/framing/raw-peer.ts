import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';
import { Message, XmlElement } from 'wcf-workshop';
import { binarySessionEncoder } from '../../../shared/runtime/binary/binary-encoder.ts';
import { preamble, RECORD, sizedRecord } from '../../../shared/runtime/framing/records.ts';

const TEMPURI = 'http://tempuri.org/';

/** A request to the lab's service. */
export function labRequest(name: string, args: Record<string, string> = {}): Message {
  const body = [
    new XmlElement(
      name,
      TEMPURI,
      Object.entries(args).map(([key, text]) => new XmlElement(key, TEMPURI, text)),
    ),
  ];
  return new Message({ action: `${TEMPURI}ILab/${name}`, messageId: 'urn:request', body });
}

/** A netTcp client that sends whatever bytes the test likes, to a host of the test's own. */
export function rawClient(address: string) {
  const via = new URL(address);
  const socket = connect({ host: '127.0.0.1', port: Number(via.port), noDelay: true }).on('error', () => {});
  onTestFinished(() => void socket.destroy());
  const pieces: Buffer[] = [];
  socket.on('data', (piece) => pieces.push(piece));
  let encoder = binarySessionEncoder();
  return {
    socket,
    closed: new Promise((resolve) => socket.once('close', resolve)),
    heard: () => Buffer.concat(pieces).toString('latin1'),
    greeting() {
      encoder = binarySessionEncoder();
      return Buffer.concat([preamble(via), Buffer.of(RECORD.preambleEnd)]);
    },
    call: (name: string, args?: Record<string, string>) =>
      sizedRecord(RECORD.envelope, encoder.encode(labRequest(name, args)).bytes),
  };
}

/** A netTcp service that accepts any preamble, and then does what the test says with the first request. */
export async function rawService(onRequest: (socket: Socket) => void): Promise<string> {
  const server = createServer((socket) => {
    socket.on('error', () => {});
    socket.once('data', () => socket.once('data', () => onRequest(socket)).write(Buffer.of(RECORD.preambleAck)));
  });
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `net.tcp://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
