import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { createChannel, Message, type XmlElement } from 'wcf-workshop';
import { binarySessionEncoder } from '../../../shared/runtime/binary/binary-encoder.ts';
import { textEncoder } from '../../../shared/runtime/encoding/text-encoder.ts';
import { preamble, RECORD, sizedRecord } from '../../../shared/runtime/framing/records.ts';
import { SOAP_12_ADDRESSING } from '../../../shared/runtime/messages/message.ts';
import { parseXml } from '../../../shared/runtime/xml/text-reader.ts';
import { temporary } from '../behaviour/lab.ts';
import { httpHead, WEB_SOCKET_HEADERS, webSocketFrame } from '../raw-http.ts';
import { BINDINGS, type HostRequest, ILimited, type Transport } from './contract.ts';

const postHead = (size: number) =>
  Buffer.from(httpHead('POST /Limited', { 'Content-Type': 'application/soap+xml', 'Content-Length': size }));

/** What a client sends first, and how it wraps each message. */
const WIRES: Record<Transport, { greeting: Buffer; wrap(bytes: Buffer): Buffer }> = {
  http: { greeting: Buffer.of(), wrap: (bytes) => Buffer.concat([postHead(bytes.length), bytes]) },
  tcp: {
    greeting: Buffer.concat([preamble(new URL('net.tcp://localhost/Limited')), Buffer.of(RECORD.preambleEnd)]),
    wrap: (bytes) => sizedRecord(RECORD.envelope, bytes),
  },
  websocket: { greeting: Buffer.from(httpHead('GET /Limited', WEB_SOCKET_HEADERS)), wrap: webSocketFrame },
};

/** The start of a message that claims to have a gigabyte. */
export const HUGE: Record<Transport, Buffer> = {
  http: postHead(2 ** 30),
  tcp: Buffer.of(RECORD.envelope, 0x80, 0x80, 0x80, 0x80, 0x04),
  websocket: Buffer.of(0x82, 0xff, 0, 0, 0, 0, 0x40, 0, 0, 0, 0, 0, 0, 0),
};

/** A client that sends whatever the test likes. It reads nothing until it is asked what it has heard. */
async function rawClient(transport: Transport, address: string) {
  const socket = connect({ host: '127.0.0.1', port: Number(new URL(address).port), noDelay: true });
  onTestFinished(() => void socket.destroy());
  const closed = new Promise((resolve) => socket.on('error', () => {}).once('close', resolve));
  await once(socket, 'connect');
  const { greeting, wrap } = WIRES[transport];
  const encoder = transport === 'http' ? textEncoder(SOAP_12_ADDRESSING) : binarySessionEncoder();
  let heard = '';
  return {
    socket,
    greeting,
    call(name: string, inside: string, headers: XmlElement[] = []) {
      const body = [parseXml(`<${name} xmlns="http://tempuri.org/">${inside}</${name}>`, 1000)];
      const message = new Message({ action: `http://tempuri.org/ILimited/${name}`, messageId: 'urn:call', body });
      for (const header of headers) message.addHeader(header, { mustUnderstand: true });
      return wrap(encoder.encode(message).bytes);
    },
    /** All that has arrived, once it matches or the host has hung up. */
    hear(pattern = /(?!)/) {
      const matched = new Promise((resolve) => {
        socket.on('data', (piece) => {
          heard += piece.toString('latin1');
          if (pattern.test(heard)) resolve(undefined);
        });
      });
      return Promise.race([matched, closed]).then(() => heard);
    },
  };
}

/** Starts one process with a small heap for the tests of a file, and gives a function that opens a host in it. */
export function useCappedProcess() {
  let child: ChildProcess;
  beforeAll(() => {
    const execArgv = ['--import', 'tsx', '--max-old-space-size=96', '--expose-gc'];
    child = fork(new URL('capped-host.ts', import.meta.url), { execArgv });
  });
  afterAll(() => void child.kill('SIGKILL'));

  return async (transport: HostRequest['transport'], request: Omit<HostRequest, 'transport'> = {}) => {
    child.send({ transport, ...request });
    const [address] = await once(child, 'message');
    const client = () => temporary(createChannel(ILimited, BINDINGS[transport](request.binding), address));
    return {
      address,
      client,
      raw: () => rawClient(transport as Transport, address),
      async expectAlive() {
        await using fresh = client();
        expect(await fresh.Echo({ text: 'alive' })).toBe('alive');
      },
    };
  };
}
