// Real hosts on loopback. Each input goes over a connection of its own, and a good call follows it.
import { connect } from 'node:net';
import { binarySessionEncoder } from '../../../shared/runtime/binary/binary-encoder.ts';
import { preamble, RECORD, sizedRecord } from '../../../shared/runtime/framing/records.ts';
import * as wcf from '../../../shared/runtime/index.ts';
import { httpHead, WEB_SOCKET_HEADERS, webSocketFrame } from '../../runtime/raw-http.ts';
import { echoes, goodRequest, IEchoes } from '../echo-service.ts';
import type { Subject } from '../engine.ts';
import { mutateBytes, mutateText } from '../mutations.ts';
import { damagedBinary, damagedText } from './messages.ts';

/** Sends bytes to a host, ends, and gives all that it answers. */
export function exchange(address: string, bytes: Buffer): Promise<string> {
  return new Promise((resolve) => {
    const pieces: Buffer[] = [];
    connect({ host: '127.0.0.1', port: Number(new URL(address).port) })
      .on('data', (piece) => pieces.push(piece))
      .on('error', () => {})
      .on('close', () => resolve(Buffer.concat(pieces).toString('latin1')))
      .end(bytes);
  });
}

export async function hosted(
  binding: wcf.Binding,
  isAccepted: RegExp,
  generate: Subject['generate'],
): Promise<Subject & { address: string }> {
  // Sessions that a case leaves open must not keep the next good call waiting.
  const host = new wcf.ServiceHost(echoes, { behaviors: [wcf.serviceThrottling({ maxConcurrentSessions: 4096 })] });
  const endpoint = host.addEndpoint(IEchoes, binding, `${binding.scheme}://127.0.0.1:0/Echo`);
  await host.open();
  return {
    address: endpoint.address,
    generate,
    async run(input) {
      if (!isAccepted.test(await exchange(endpoint.address, input))) throw new wcf.ProtocolException('Refused.');
    },
    async checkAlive() {
      const client = wcf.createChannel(IEchoes, binding, endpoint.address);
      const answer = await client.Echo_int({ value: 7 }).finally(() => client.abort());
      if (answer !== 7) throw new Error(`7 came back as ${answer}.`);
    },
    stop: () => host.abort(),
  };
}

export function framing(): Promise<Subject> {
  return hosted(wcf.netTcpBinding(), /Response/, (random) => {
    const encoder = binarySessionEncoder();
    const good = () => sizedRecord(RECORD.envelope, encoder.encode(goodRequest(random)).bytes);
    const bad = sizedRecord(RECORD.envelope, Buffer.concat([Buffer.of(0), damagedBinary(random)]));
    const start = preamble(new URL('net.tcp://localhost/Echo'));
    const records = [start, Buffer.of(RECORD.preambleEnd), good(), good(), Buffer.of(RECORD.end)];
    const at = random.below(records.length);
    if (random.oneIn(2)) records[at] = mutateBytes(random, records[at]);
    else records.splice(at, random.below(2), random.pick([bad, bad, Buffer.of(random.below(16)), ...records]));
    return Buffer.concat(records);
  });
}

export function http(): Promise<Subject> {
  return hosted(wcf.wsHttpBinding({ messageEncoding: 'mtom' }), /^HTTP\/1.1 200/, (random) => {
    const body = damagedText(random);
    const type = 'application/soap+xml; charset="utf-8"; action=""';
    const head = httpHead('POST /Echo', { 'Content-Type': type, 'Content-Length': body.length });
    return Buffer.concat([Buffer.from(random.oneIn(3) ? mutateText(random, head) : head), body]);
  });
}

export function webSocket(): Promise<Subject> {
  const binding = wcf.netHttpBinding({ webSocketSettings: { transportUsage: 'always' } });
  const head = httpHead('GET /Echo', WEB_SOCKET_HEADERS);
  return hosted(binding, /^HTTP\/1.1 101/, (random) => {
    const payload = Buffer.concat([Buffer.of(0), damagedBinary(random)]).subarray(0, 0xffff);
    const frame = webSocketFrame(payload);
    const start = Buffer.from(random.oneIn(4) ? mutateText(random, head) : head);
    return Buffer.concat([start, random.oneIn(3) ? mutateBytes(random, frame) : frame]);
  });
}
