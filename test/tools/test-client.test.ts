import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { observeMessages } from 'wcf-workshop';
import { startTestClient } from '../../shared/tools/index.ts';
import { openShop } from './shop.ts';
import { importFrom } from './wsdl.ts';

const FILES = { html: '{{token}}', css: '', script: '' };
const ADD = { endpoint: 'NetTcpBinding_ITill', operation: 'Add', args: '{"amount": 2}' };

async function start() {
  const service = await importFrom((await openShop()).http);
  const { url, close } = await startTestClient(service, FILES);
  onTestFinished(close);
  const send = (path: string, headers = {}, body?: object) =>
    new Promise((resolve, reject) => {
      request(url + path, { method: body ? 'POST' : 'GET', headers, agent: false }, async (response) =>
        resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
      )
        .on('error', reject)
        .end(JSON.stringify(body));
    });
  const token = { 'x-token': (await send('')).body };
  const api = async (name: string, body: object) => JSON.parse((await send(`api/${name}`, token, body)).body);
  return { service, url, send, token, api };
}

test('the proxy keeps its session until a new one is asked for', async () => {
  const { api } = await start();
  await api('call', ADD);
  const second = await api('call', ADD);
  expect(second).toMatchObject({ status: 'result', text: '4' });
  expect(second.requestXml).toContain('<amount>2</amount>');
  expect(second.replyXml).toContain('<AddResult>4</AddResult>');
  await api('call', { ...ADD, operation: 'Crash', args: '{}' });
  expect(await api('status', ADD)).toMatchObject({ number: 1, state: 'faulted' });
  expect(await api('new-proxy', ADD)).toMatchObject({ number: 2, state: 'created' });
  expect((await api('call', ADD)).text).toBe('2');
});

test('only its own page can use it', async () => {
  const { url, send, token } = await start();
  const sent: unknown[] = [];
  onTestFinished(observeMessages((event) => sent.push(event)));
  const refused = await Promise.all([
    send('', { host: `elsewhere.example:${new URL(url).port}` }),
    send('api/call', {}, ADD),
    send('api/call', { 'x-token': crypto.randomUUID() }, ADD),
    send('api/call', { ...token, origin: 'http://elsewhere.example' }, ADD),
    send('api/call', { ...token, origin: 'null' }, ADD),
    send('api/call', { ...token, host: 'elsewhere.example' }, ADD),
  ]);
  expect(refused.map(({ status }) => status)).toEqual(Array(6).fill(403));
  expect(sent).toEqual([]);
  expect((await send('')).headers['content-security-policy']).toContain("frame-ancestors 'none'");
});

test('a port in use is named', async () => {
  const { service, url } = await start();
  await expect(startTestClient(service, FILES, Number(new URL(url).port))).rejects.toThrow('EADDRINUSE');
});
