import { connect } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import * as wcf from 'wcf-workshop';
import { textEncoder } from '../../../shared/runtime/encoding/text-encoder.ts';
import { SOAP_12_ADDRESSING } from '../../../shared/runtime/messages/message.ts';
import { NS } from '../../../shared/runtime/xml/namespaces.ts';
import { failureOf } from '../behaviour/lab.ts';
import { file } from '../config/fixture.ts';
import { deskClient, ECHO_ACTION, echoRequest, heldAnswer, openDesk } from '../desk.ts';
import { httpHead } from '../raw-http.ts';
import { serve } from '../web/fixture.ts';
import { Fork } from './contract.ts';

const fork = (inside: string) => `<Fork xmlns="http://tempuri.org/" xmlns:z="${NS.serialization}">${inside}</Fork>`;

/** Posts Echo many times on one connection, and reads nothing. */
function postUnread(address: string, count: number) {
  const body = echoRequest('');
  const headers = { 'Content-Type': 'text/xml', SOAPAction: ECHO_ACTION, 'Content-Length': body.length };
  const socket = connect({ host: '127.0.0.1', port: Number(new URL(address).port) }).on('error', () => {});
  onTestFinished(() => void socket.destroy());
  socket.write((httpHead('POST /Desk', headers) + body).repeat(count));
  return socket;
}

test('a few references to a contract without isReference are read, and a cycle of them is refused', () => {
  const { Left, Right } = wcf.deserialize(Fork, fork('<Left z:Id="a"/><Right z:Ref="a"/>'));
  expect(Left).toBe(Right);
  expect(() => wcf.deserialize(Fork, fork('<Left z:Id="a"><Left z:Ref="a"/></Left>'))).toThrow(/isReference/);
});

test('an echo declares the prefixes that many elements share only once', () => {
  const { encode, decode } = textEncoder(SOAP_12_ADDRESSING);
  const many = `<a xmlns:own="urn:own"/>${'<a/>'.repeat(1000)}`;
  const request = `<Envelope xmlns="${NS.soap12}" xmlns:p="${'u'.repeat(10_000)}"><Header>${many}</Header><Body>${many}</Body></Envelope>`;
  const { headers, body } = decode(Buffer.from(request), '');
  expect(encode(new wcf.Message({ action: 'urn:a', headers, body })).bytes.length).toBeLessThan(3 * request.length);
});

test('a config file that is all errors is given up on', () => {
  expect(() => wcf.parseConfig(file('<x/>'.repeat(5000)))).toThrow(/cannot hold <x>[\s\S]*after 1000 errors/);
});

test('an HTTP caller that leaves its reply unread is let go after sendTimeout', async () => {
  const { answer, started, release } = heldAnswer();
  const { host, address } = await openDesk(answer, { binding: { sendTimeout: 50 } });
  postUnread(address, 3);
  await started;
  release('x'.repeat(20_000_000));
  // Closing waits for every reply to leave or to be given up.
  await host.close();
  expect(host.state).toBe('closed');
});

test('an HTTP caller that sends too many requests ahead is hung up on', async () => {
  const { address } = await openDesk(() => new Promise(() => {}));
  const socket = postUnread(address, 200).resume();
  await new Promise((resolve) => socket.once('close', resolve));
  expect(socket.bytesRead).toBe(0);
});

test('a call being served keeps its connection when the port is full', async () => {
  const { answer, started, release } = heldAnswer();
  const { address, client } = await openDesk(answer, { binding: { maxOpenConnections: 1 } });
  const call = client.Echo({ text: '' });
  await started;
  expect(await failureOf(deskClient(address).Echo({ text: '' }))).toBeInstanceOf(wcf.CommunicationException);
  release('kept');
  expect(await call).toBe('kept');
});

test('a REST endpoint answers 503 while its backlog is full', async () => {
  const { answer, release } = heldAnswer();
  const Note = wcf.operation({ isOneWay: true, behaviors: [wcf.webGet()] });
  const { get } = await serve({ Note }, { Note: answer }, { binding: { maxPendingMessagesTotalSize: 1 } });
  for (let count = 0; count < 32; count++) expect((await get('/Note')).status).toBe(202);
  expect((await get('/Note')).status).toBe(503);
  release('');
  expect((await get('/Note')).status).toBe(202);
});

test('maxItemsInObjectGraph guards a client too, and a config file may set it', async () => {
  const behavior = '<behavior><dataContractSerializer maxItemsInObjectGraph="2"/></behavior>';
  const config = wcf.parseConfig(file(`<behaviors><serviceBehaviors>${behavior}</serviceBehaviors></behaviors>`));
  const IList = wcf.serviceContract('IList', {
    List: wcf.operation({ params: { length: wcf.int }, returns: wcf.array(wcf.int) }),
  });
  class Lists {
    static contracts = [IList];
    List = ({ length }) => Array(length).fill(0);
  }
  await using host = new wcf.ServiceHost(Lists, { config, baseAddresses: ['http://127.0.0.1:0/'] });
  await host.open();
  const behaviors = [wcf.dataContractSerializer({ maxItemsInObjectGraph: 1 })];
  await using client = wcf.createChannel(IList, wcf.basicHttpBinding(), host.endpoints[0].address, { behaviors });
  expect(config.problems).toEqual([]);
  expect(await client.List({ length: 0 })).toEqual([]);
  await expect(client.List({ length: 1 })).rejects.toThrow(/result of List.*on the client/);
  await expect(client.List({ length: 2 })).rejects.toThrow(/result of List.*on the service/);
});
