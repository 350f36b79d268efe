// The cap on open connections, where a connection is not a plain TCP socket.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { connect } from 'node:net';
import { connect as connectTls } from 'node:tls';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as wcf from 'wcf-workshop';
import { preamble, RECORD, sizedRecord } from '../../../shared/runtime/framing/records.ts';
import { pipePath } from '../../../shared/runtime/pipe/pipe-path.ts';
import type { Row } from '../behaviour/bindings.ts';
import { failureOf, openLab } from '../behaviour/lab.ts';
import { certificate, TLS } from '../security/vault.ts';

const portOf = ({ port }: URL) => ({ host: '127.0.0.1', port: Number(port) });
const silent = async (uri: URL) => ready(connect(portOf(uri)), 'connect');
const silentInTls = (uri: URL) => ready(connectTls({ ...portOf(uri), ca: certificate.cert }), 'secureConnect');

/** Asks for TLS in the preamble, and never begins the handshake. */
function stopsAtTheUpgrade(uri: URL) {
  const socket = connect(portOf(uri));
  socket.write(Buffer.concat([preamble(uri), sizedRecord(RECORD.upgradeRequest, 'application/ssl-tls')]));
  return ready(socket, 'data');
}

async function ready(socket, event: string) {
  onTestFinished(() => void socket.destroy());
  const closed = new Promise((resolve) => socket.on('error', () => {}).once('close', resolve));
  await once(socket, event);
  socket.resume();
  return { closed };
}

const https = () => 'https://localhost:0/';
const webSocketSettings = { transportUsage: 'always' } as const;

describe.each([
  ['HTTPS', wcf.basicHttpBinding, { security: TLS }, https, [silent, silentInTls]],
  ['a WebSocket over TLS', wcf.netHttpBinding, { security: TLS, webSocketSettings }, https, [silent, silentInTls]],
  [
    'netTcp over TLS',
    wcf.netTcpBinding,
    { security: TLS },
    () => 'net.tcp://localhost:0/',
    [silent, stopsAtTheUpgrade],
  ],
  [
    'a pipe',
    wcf.netNamedPipeBinding,
    {},
    () => `net.pipe://localhost/${randomUUID()}/`,
    [(uri) => ready(connect(pipePath(uri)), 'connect')],
  ],
])('a full port of %s', (_name, binding, own, base, dawdlers) => {
  async function open(maxOpenConnections: number) {
    const row = { binding: (options) => binding({ ...own, ...options }), base } as Row;
    const host = { behaviors: [wcf.serviceCredentials({ certificate })] };
    const { lab, address, connect } = await openLab(row, { host, service: { maxOpenConnections } });
    const client = () => connect({}, { credentials: { trustedCertificate: certificate.cert } });
    return { lab, uri: new URL(address), client };
  }

  test.each(dawdlers)('drops the oldest who dawdle (%#), and not the call being served', async (dawdle) => {
    const { lab, uri, client } = await open(3);
    const held = client().Hold({ gate: 'a' });
    await lab.logged('start a');
    const waiting = [];
    for (let count = 0; count < 6; count++) waiting.push(await dawdle(uri));
    expect(await client().Echo({ text: 'new' })).toBe('new');
    await Promise.all(waiting.slice(0, 5).map(({ closed }) => closed));
    lab.open('a');
    expect(await held).toBe('a');
  });

  test('turns a newcomer away when every connection is in use', async () => {
    const { lab, client } = await open(1);
    const held = client().Hold({ gate: 'a' });
    await lab.logged('start a');
    expect(await failureOf(client().Echo({ text: '' }))).toBeInstanceOf(wcf.CommunicationException);
    lab.open('a');
    expect(await held).toBe('a');
  });
});
