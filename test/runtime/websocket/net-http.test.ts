import { once } from 'node:events';
import type { Socket } from 'node:net';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createChannel, netHttpBinding, serviceContract } from 'wcf-workshop';
import { WebSocket } from 'ws';
import { textEncoder } from '../../../shared/runtime/encoding/text-encoder.ts';
import { SOAP_12_ADDRESSING } from '../../../shared/runtime/messages/message.ts';
import { rowNamed } from '../behaviour/bindings.ts';
import { ILab, OPERATIONS, openLab, temporary, until } from '../behaviour/lab.ts';
import { labRequest } from '../framing/raw-peer.ts';

const asText = rowNamed('netHttp as text over WebSocket');
const envelope = (...call: Parameters<typeof labRequest>) =>
  textEncoder(SOAP_12_ADDRESSING)
    .encode(labRequest(...call))
    .bytes.toString();

/** Connects as a browser would: with the subprotocol, and no headers. */
async function browser(address: string) {
  const webSocket = new WebSocket(address, 'soap').on('error', () => {});
  onTestFinished(() => webSocket.terminate());
  const [[response]] = await Promise.all([once(webSocket, 'upgrade'), once(webSocket, 'open')]);
  return { webSocket, socket: response.socket as Socket };
}

describe('netHttpBinding', () => {
  it('uses a WebSocket only for a contract that needs one', () => {
    const { Note } = OPERATIONS;
    const contracts = [
      ILab,
      serviceContract('ISession', { Note }, { sessionMode: 'required' }),
      serviceContract('IDuplex', { Note }, { callbackContract: serviceContract('IBack', { Back: Note }) }),
    ];
    const transports = contracts.map((contract) => netHttpBinding().stack(contract).traits.transport);
    expect(transports).toEqual(['http', 'websocket', 'websocket']);
  });

  it('names the choices for a setting that is wrong', () => {
    expect(() => netHttpBinding({ messageEncoding: 'morse' as never })).toThrow(/messageEncoding.*'binary', 'text'/);
  });

  it.each([
    ['netHttp over WebSocket', 'netHttp as text over WebSocket'],
    ['netHttp over WebSocket', 'netHttp over POST'],
    ['netHttp over POST', 'netHttp over WebSocket'],
    ['netHttp over POST', 'basicHttp'],
  ])('suspects the binding when %s calls %s', async (client, service) => {
    const { address } = await openLab(rowNamed(service));
    await expect(temporary(createChannel(ILab, rowNamed(client).binding(), address)).Count()).rejects.toThrow(
      /binding/,
    );
  });
});

describe('a WebSocket endpoint', () => {
  it('answers a browser in text frames', async () => {
    const { webSocket } = await browser((await openLab(asText)).address);
    webSocket.send(envelope('Echo', { text: 'hello' }));
    const [reply, isBinary] = await once(webSocket, 'message');
    expect([isBinary, String(reply)]).toEqual([false, expect.stringContaining('<EchoResult>hello<')]);
  });

  it('refuses a handshake without the subprotocol', async () => {
    const [error] = await once(new WebSocket((await openLab(asText)).address), 'error');
    expect(error.message).toContain('426');
  });

  it.each([
    ['vanishes', (socket: Socket) => socket.resetAndDestroy()],
    ['truncates a frame', (socket: Socket) => socket.end(Buffer.from('82e40000000001', 'hex'))],
    ['declares a huge frame', (socket: Socket) => socket.write(Buffer.from('82ff000000007fffffff', 'hex'))],
    ['sends a frame that is not XML', (socket: Socket) => socket.write(Buffer.from('8281000000003c', 'hex'))],
  ])('loses only the session of a client that %s mid-call', async (_, misbehave) => {
    const { address, client, lab } = await openLab(asText);
    await client.Count();
    const { webSocket, socket } = await browser(address);
    webSocket.send(envelope('Hold', { gate: 'a' }));
    await lab.logged('start a');
    misbehave(socket);
    await until(() => lab.contexts[0]?.signal.aborted);
    lab.open('a');
    await until(() => lab.disposed === 1);
    expect(await client.Count()).toBe(2);
  });

  it.each([
    ['http://localhost:8082', 'open'],
    ['http://127.0.0.1', 'open'],
    ['https://site.example', '403'],
    ['http://localhost.example', '403'],
    ['null', '403'],
  ])('on loopback, answers a page from %s with %s', async (origin, expected) => {
    const { address } = await openLab(asText);
    const webSocket = new WebSocket(address, 'soap', { origin });
    onTestFinished(() => webSocket.terminate());
    expect(await once(webSocket, 'open').then(() => 'open', String)).toContain(expected);
  });

  it('closes although a client never answers its close frame', async () => {
    const { address, host } = await openLab(asText);
    (await browser(address)).webSocket.pause();
    await host.close();
    expect(host.state).toBe('closed');
  });
});
