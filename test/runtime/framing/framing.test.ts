import { once } from 'node:events';
import type { Socket } from 'node:net';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { type Binding, basicHttpBinding, CommunicationException, createChannel, netTcpBinding } from 'wcf-workshop';
import { RecordReader } from '../../../shared/runtime/framing/record-reader.ts';
import { RECORD, sizedRecord } from '../../../shared/runtime/framing/records.ts';
import { PREAMBLE_MILLISECONDS } from '../../../shared/runtime/framing/server.ts';
import { framedTransport } from '../../../shared/runtime/framing/transport.ts';
import { TCP } from '../../../shared/runtime/tcp/net-tcp-binding.ts';
import { rowNamed } from '../behaviour/bindings.ts';
import { failureOf, ILab, openLab, temporary, until } from '../behaviour/lab.ts';
import { rawClient, rawService } from './raw-peer.ts';

const netTcp = rowNamed('netTcp');
const hex = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const END = Buffer.of(RECORD.end);

it('finds the same records however the stream is cut', () => {
  const payloads = fc.array(fc.uint8Array({ maxLength: 300, size: 'max' }), { maxLength: 5 });
  const property = fc.property(payloads, fc.integer({ min: 1, max: 200 }), (sent, step) => {
    const stream = Buffer.concat(sent.map((payload) => sizedRecord(RECORD.envelope, Buffer.from(payload))));
    const reader = Object.assign(new RecordReader(), { maxEnvelopeSize: 300 });
    const found: Uint8Array[] = [];
    for (let start = 0; start < stream.length; start += step) {
      reader.push(stream.subarray(start, start + step));
      for (let record = reader.next(); record; record = reader.next()) found.push(new Uint8Array(record.payload));
    }
    expect(found).toEqual(sent);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

describe('a netTcp service', () => {
  it.each([
    ['UnsupportedVersion', '00 0200'],
    ['UnsupportedMode', '00 0100 01 01'],
    ['ViaTooLong', '00 0100 01 02 02 8120'],
    ['ContentTypeInvalid', '00 0100 01 02 02 01 78 03 03'],
    ['EndpointNotFound', '00 0100 01 02 02 01 78 03 08 0c'],
    ['InvalidRecordSequence', '47 45 54 20'],
  ])('refuses a preamble with %s', async (fault, bytes) => {
    const peer = rawClient((await openLab(netTcp)).address);
    peer.socket.write(hex(bytes));
    await peer.closed;
    expect(peer.heard().slice(2)).toBe(`http://schemas.microsoft.com/ws/2006/05/framing/faults/${fault}`);
  });

  it('drops a connection that does not finish its preamble in time', async () => {
    const { address } = await openLab(netTcp);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const peer = rawClient(address);
    peer.socket.write(hex('00 0100'));
    while (vi.getTimerCount() === 0) await new Promise(setImmediate);
    vi.advanceTimersByTime(PREAMBLE_MILLISECONDS);
    await peer.closed;
    expect(peer.heard()).toBe('');
  });

  it.each([
    ['vanishes', (socket: Socket) => socket.resetAndDestroy()],
    ['truncates a frame', (socket: Socket) => socket.end(hex('06 64 00 56'))],
    ['declares a huge frame', (socket: Socket) => socket.write(hex('06 ffffffff07'))],
    ['sends a frame that is not XML', (socket: Socket) => socket.write(hex('06 02 00 7f'))],
    ['sends a record out of place', (socket: Socket) => socket.write(hex('0b'))],
  ])('loses only the session of a client that %s mid-call', async (_, misbehave) => {
    const { address, client, lab } = await openLab(netTcp);
    await client.Count();
    const peer = rawClient(address);
    peer.socket.write(
      Buffer.concat([peer.greeting(), peer.call('Hold', { gate: 'a' }), peer.call('Note', { text: 'late' })]),
    );
    await lab.logged('start a');
    misbehave(peer.socket);
    await peer.closed;
    await until(() => lab.contexts[0]?.signal.aborted);
    expect(lab.contexts[0]?.signal.reason).toBeInstanceOf(CommunicationException);
    lab.open('a');
    await until(() => lab.disposed === 1);
    expect(lab.log).not.toContain('late');
    expect(await client.Count()).toBe(2);
  });

  it('serves one session after another on a connection, each with a new instance', async () => {
    const { address, lab } = await openLab(netTcp);
    const peer = rawClient(address);
    for (const text of ['one', 'two'])
      peer.socket.write(Buffer.concat([peer.greeting(), peer.call('Note', { text }), END]));
    await until(() => peer.heard() === '\x0b\x07\x0b\x07');
    expect([lab.log, lab.created, lab.disposed]).toEqual([['one', 'two'], 2, 2]);
  });

  it('closes although a client never answers its end record', async () => {
    const { address, host } = await openLab(netTcp);
    const peer = rawClient(address);
    peer.socket.write(peer.greeting());
    await once(peer.socket, 'data');
    await host.close();
    await peer.closed;
    expect(peer.heard()).toBe('\x0b\x07');
  });

  it('stops serving a client that never reads, and drops it after sendTimeout', async () => {
    const { address, lab, client } = await openLab(netTcp, { service: { sendTimeout: 500 } });
    const peer = rawClient(address);
    const calls = Array.from({ length: 2000 }, () => peer.call('Repeat', { times: '100000' }));
    peer.socket.pause().write(Buffer.concat([peer.greeting(), ...calls]));
    await until(() => lab.disposed === 1);
    expect(lab.log.length).toBeLessThan(1000);
    expect(await client.Count()).toBe(1);
  });
});

describe('a netTcp client', () => {
  it.each([
    ['vanishes', (socket: Socket) => socket.resetAndDestroy(), /broke.*ECONNRESET/],
    ['truncates a frame', (socket: Socket) => socket.end(hex('06 64 00 56')), /broke.*hung up/],
    ['declares a huge frame', (socket: Socket) => socket.write(hex('06 ffffffff07')), /limit of 65536 bytes/],
    ['sends a frame that is not XML', (socket: Socket) => socket.write(hex('06 02 00 7f')), /not well formed/],
    ['ends the session', (socket: Socket) => socket.write(END), /has ended the session/],
  ])('fails its pending calls with the cause when the service %s', async (_, misbehave, cause) => {
    const client = temporary(createChannel(ILab, netTcpBinding(), await rawService(misbehave)));
    for (const error of await Promise.all([failureOf(client.Count()), failureOf(client.Count())])) {
      expect(error).toBeInstanceOf(CommunicationException);
      expect(error.message).toMatch(cause);
    }
    expect(client.state).toBe('faulted');
  });

  it('gives up closing after closeTimeout if the service never answers', async () => {
    const client = temporary(createChannel(ILab, netTcpBinding({ closeTimeout: 30 }), await rawService(() => {})));
    await client.open();
    await expect(client.close()).rejects.toThrow(/closeTimeout/);
    expect(client.state).toBe('closed');
  });

  it('suspects the binding when the port speaks HTTP, as an HTTP client does the other way round', async () => {
    const http = (await openLab(rowNamed('basicHttp'))).address.replace('http', 'net.tcp');
    const tcp = (await openLab(netTcp)).address.replace('net.tcp', 'http');
    await expect(createChannel(ILab, netTcpBinding(), http).Count()).rejects.toThrow(/'HTTP'.*same binding/);
    await expect(temporary(createChannel(ILab, basicHttpBinding(), tcp)).Count()).rejects.toThrow(
      /not answer in HTTP.*another binding/,
    );
  });
});

describe('a stream upgrade', () => {
  const handshakes: string[] = [];
  const shake = (side: string) => async (socket: Socket) => {
    handshakes.push(side);
    return socket;
  };
  const upgrade = { protocol: 'application/test', initiate: shake('client'), accept: shake('service') };
  const upgraded = (): Binding => ({
    ...netTcpBinding(),
    stack: () => framedTransport({ ...TCP, upgrade }, netTcpBinding()),
  });

  it('runs on both sides before the session starts', async () => {
    const { client } = await openLab({ ...netTcp, binding: upgraded });
    expect(await client.Count()).toBe(1);
    expect(handshakes).toEqual(['service', 'client']);
  });

  it.each([
    ['client', netTcpBinding, upgraded],
    ['service', upgraded, netTcpBinding],
  ])('is refused when only the %s has it', async (_, serviceBinding, clientBinding) => {
    const { address, lab } = await openLab({ ...netTcp, binding: serviceBinding });
    await expect(createChannel(ILab, clientBinding(), address).Count()).rejects.toThrow(/expects other security/);
    expect(lab.created).toBe(0);
  });
});
