import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { connect, createServer } from 'node:net';
import { text } from 'node:stream/consumers';
import { connect as connectTls, createServer as createTlsServer } from 'node:tls';
import { generate } from 'selfsigned';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { openServers, usePrivateNetwork } from '../../shared/testing/network/index.ts';

// A server of the machine's own, which listens before the network becomes private.
let realConnections = 0;
const real = createServer(() => realConnections++).unref();
await once(real.listen(0, '127.0.0.1'), 'listening');
const realPort = real.address().port;
usePrivateNetwork();

async function listening(server, ...where) {
  onTestFinished(() => void server.close());
  await once(server.listen(...where), 'listening');
  return server;
}

const greeter = () => createServer((socket) => socket.end(`hello from ${socket.localPort}`));

test('a port that the machine uses is free, and reports itself as declared', async () => {
  const server = await listening(greeter(), realPort, '127.0.0.1');
  expect(server.address()).toEqual({ address: '127.0.0.1', family: 'IPv4', port: realPort });
  expect(await text(connect(realPort, 'localhost'))).toBe(`hello from ${realPort}`);
  expect([...openServers().values()]).toEqual([`port ${realPort}`]);
});

test("a port that nobody declared is refused, and the machine's own is not touched", async () => {
  await expect(text(connect(realPort, '127.0.0.1'))).rejects.toMatchObject({ code: 'ECONNREFUSED', port: realPort });
  await expect(fetch(`http://localhost:${realPort}/`)).rejects.toMatchObject({ cause: { code: 'ECONNREFUSED' } });
  expect(realConnections).toBe(0);
});

test('two listeners on one port collide until the first closes, and IPv4 and IPv6 do not', async () => {
  const first = await listening(greeter(), 8000, '127.0.0.1');
  await expect(listening(greeter(), 8000)).rejects.toMatchObject({ code: 'EADDRINUSE' });
  await listening(greeter(), 8000, '::1');
  first.close();
  await listening(greeter(), { port: 8000, host: 'localhost' });
});

test('fetch and WebSocket reach a declared port', async () => {
  const server = await listening(
    createHttpServer((request, response) => response.end(request.headers.host)),
    8000,
  );
  new WebSocketServer({ server }).on('connection', (socket) => socket.close(1000, 'bye'));
  expect(await (await fetch('http://localhost:8000/')).text()).toBe('localhost:8000');
  expect(String((await once(new WebSocket('ws://localhost:8000/'), 'close'))[1])).toBe('bye');
});

test('TLS reaches a declared port, and still verifies the declared name', async () => {
  const { cert, private: key } = await generate([{ name: 'commonName', value: 'localhost' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions: [{ name: 'subjectAltName', altNames: [{ type: 2, value: 'localhost' }] }],
  });
  await listening(
    createTlsServer({ cert, key }, (socket) => socket.end('secret')),
    8443,
  );
  expect(await text(connectTls({ host: 'localhost', port: 8443, ca: cert }))).toBe('secret');
  await expect(text(connectTls({ host: '127.0.0.1', port: 8443, ca: cert }))).rejects.toMatchObject({
    code: 'ERR_TLS_CERT_ALTNAME_INVALID',
  });
});

test('a pipe is private too', async () => {
  const path = '/no/such/folder/pipe';
  await expect(text(connect(path))).rejects.toMatchObject({ code: 'ENOENT' });
  expect((await listening(greeter(), path)).address()).toBe(path);
  expect(await text(connect(path))).toContain('hello');
});

test('datagrams reach a declared port, and replies come back', async () => {
  const [server, rival, client] = [1, 2, 3].map(() => createSocket('udp4').unref());
  server.on('message', (data, from) => server.send(`got ${data}`, from.port, from.address));
  await once(server.bind(8000), 'listening');
  expect(server.address().port).toBe(8000);
  await expect(once(rival.bind(8000), 'listening')).rejects.toMatchObject({ code: 'EADDRINUSE' });
  client.send('lost', 8001, 'localhost');
  client.send(Buffer.from('xping'), 1, 4, 8000, 'localhost');
  expect(String((await once(client, 'message'))[0])).toBe('got ping');
});
