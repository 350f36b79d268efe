import { createSocket } from 'node:dgram';
import { EventEmitter, once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import {
  type BindingOptions,
  createChannel,
  FaultException,
  int,
  operation,
  parseConfig,
  ServiceHost,
  serviceContract,
  string,
  udpBinding,
} from '../../../shared/runtime/index.ts';

const IEcho = serviceContract('IEcho', {
  Repeat: operation({ params: { text: string, times: int }, returns: string }),
  Tell: operation({ params: { text: string }, isOneWay: true }),
});

const events = new EventEmitter();

class Echo {
  static contracts = [IEcho];
  async Repeat({ text, times }: { text: string; times: number }) {
    if (times < 0) throw new FaultException('Too few.');
    if (text === 'slow') await (events.emit('started') && once(events, 'go'));
    return text.repeat(times);
  }
  Tell({ text }: { text: string }) {
    events.emit('told', text);
  }
}

function connect(address: string, options?: BindingOptions) {
  const client = createChannel(IEcho, udpBinding(options), address);
  onTestFinished(() => client.abort());
  return client;
}

async function serve(options?: BindingOptions, at = 'soap.udp://localhost:0/Echo') {
  const host = new ServiceHost(Echo);
  const endpoint = host.addEndpoint(IEcho, udpBinding(options), at);
  onTestFinished(() => host.abort());
  await host.open();
  return { host, address: endpoint.address, client: connect(endpoint.address) };
}

test('one-way calls, replies and faults travel, and each reply finds its call', async () => {
  const { client } = await serve();
  const told = once(events, 'told');
  await client.Tell({ text: 'неделя' });
  expect(await told).toEqual(['неделя']);
  const calls = [1, 2, 3].map((times) => client.Repeat({ text: 'ab', times }));
  expect(await Promise.all(calls)).toEqual(['ab', 'abab', 'ababab']);
  await expect(client.Repeat({ text: '', times: -1 })).rejects.toThrow('Too few.');
});

test('a bare datagram of SOAP 1.2 is answered at its source, and junk before it is dropped', async () => {
  const { address } = await serve();
  await using socket = createSocket('udp4').bind(0, '127.0.0.1');
  const request = `<e:Envelope xmlns:e="http://www.w3.org/2003/05/soap-envelope" xmlns:w="http://www.w3.org/2005/08/addressing">
    <e:Header><w:Action>http://tempuri.org/IEcho/Repeat</w:Action><w:MessageID>urn:one</w:MessageID></e:Header>
    <e:Body><Repeat xmlns="http://tempuri.org/"><text>ho</text><times>3</times></Repeat></e:Body></e:Envelope>`;
  for (const datagram of ['', '<junk', request]) socket.send(datagram, Number(new URL(address).port), '127.0.0.1');
  const [reply] = await once(socket, 'message');
  expect(String(reply)).toMatch(/<a:RelatesTo>urn:one<.*<RepeatResult>hohoho</);
});

test('a message past the datagram limit or a quota is explained, and the next call works', async () => {
  const { client, address } = await serve({ maxReceivedMessageSize: 2000 });
  await expect(client.Tell({ text: 'x'.repeat(65_500) })).rejects.toThrow('holds at most 65507');
  await expect(client.Repeat({ text: 'x', times: 65_500 })).rejects.toThrow('holds at most 65507');
  await expect(client.Repeat({ text: 'x'.repeat(2000), times: 0 })).rejects.toThrow("service's limit of 2000");
  const strict = connect(address, { maxReceivedMessageSize: 1000 });
  await expect(strict.Repeat({ text: 'x', times: 1000 })).rejects.toThrow("client's limit of 1000");
  expect(await client.Repeat({ text: 'x', times: 64_000 })).toHaveLength(64_000);
});

test('when nobody answers, a one-way call succeeds and a request times out', async () => {
  await using deaf = createSocket('udp4').bind(0, '127.0.0.1');
  await once(deaf, 'listening');
  const address = `soap.udp://localhost:${deaf.address().port}/Echo`;
  await connect(address).Tell({ text: 'lost' });
  const request = connect(address, { sendTimeout: 20 }).Repeat({ text: 'a', times: 1 });
  await expect(request).rejects.toMatchObject({ name: 'TimeoutException' });
  await expect(serve({}, address)).rejects.toMatchObject({ name: 'AddressAlreadyInUseException' });
});

test('datagrams that find the backlog full are dropped, until there is room again', async () => {
  let started = 0;
  const gate = once(events, 'open the gate');
  await using host = new ServiceHost({ Tell: () => gate.then(() => void started++), Repeat: () => '' });
  const endpoint = host.addEndpoint(
    IEcho,
    udpBinding({ maxPendingMessagesTotalSize: 1 }),
    'soap.udp://localhost:0/Echo',
  );
  await host.open();
  const client = connect(endpoint.address);
  for (let count = 0; count < 40; count++) await client.Tell({ text: '' });
  // The port takes datagrams in order, so once its other endpoint has answered, all 40 have met the backlog.
  await (await serve({}, `${endpoint.address}2`)).client.Repeat({ text: '', times: 0 });
  events.emit('open the gate');
  await expect.poll(() => started).toBe(32);
  await client.Repeat({ text: '', times: 0 });
  expect(started).toBe(32);
});

test.each([
  ['plain text counts by its size', 'text'.repeat(1000), 40],
  ['many elements count by their tree', '<a/>'.repeat(1000), 32],
])('in a datagram that waits, %s', async (_, padding, expected) => {
  let started = 0;
  const gate = once(events, 'open the gate');
  const host = new ServiceHost({ Tell: () => gate.then(() => void started++), Repeat: () => '' });
  const binding = udpBinding({ maxPendingMessagesTotalSize: 400_000 });
  const endpoint = host.addEndpoint(IEcho, binding, 'soap.udp://localhost:0/Echo');
  await host.open();
  const neighbour = await serve({}, `${endpoint.address}2`);
  await using socket = createSocket('udp4').bind(0, '127.0.0.1');
  const request = `<e:Envelope xmlns:e="http://www.w3.org/2003/05/soap-envelope" xmlns:w="http://www.w3.org/2005/08/addressing">
    <e:Header><w:Action>http://tempuri.org/IEcho/Tell</w:Action><w:To>${endpoint.address}</w:To></e:Header>
    <e:Body><Tell xmlns="http://tempuri.org/"><text/><padding>${padding}</padding></Tell></e:Body></e:Envelope>`;
  for (let count = 0; count < 40; count++) {
    await new Promise((resolve) => socket.send(request, Number(new URL(endpoint.address).port), '127.0.0.1', resolve));
    await neighbour.client.Repeat({ text: '', times: 0 });
  }
  events.emit('open the gate');
  await host.close();
  expect(started).toBe(expected);
});

test('hosts share a port by their paths', async () => {
  const first = await serve();
  const second = await serve({}, `${first.address}2`);
  expect(await second.client.Repeat({ text: 'b', times: 1 })).toBe('b');
  await expect(serve({}, first.address)).rejects.toThrow('already listens');
  await first.host.close();
  await expect(first.client.Repeat({ text: 'a', times: 1 })).rejects.toMatchObject({
    name: 'EndpointNotFoundException',
  });
  expect(await second.client.Repeat({ text: 'b', times: 2 })).toBe('bb');
});

test('close lets a call finish and send its reply', async () => {
  const { host, client } = await serve();
  const call = client.Repeat({ text: 'slow', times: 1 });
  await once(events, 'started');
  const closed = host.close();
  events.emit('go');
  expect(await call).toBe('slow');
  await closed;
});

test('a config file gives a soap.udp base address its default endpoint', async () => {
  const config = parseConfig(`<configuration><system.serviceModel><services><service name="Echo">
    <host><baseAddresses><add baseAddress="soap.udp://localhost:0/Echo"/></baseAddresses></host>
  </service></services></system.serviceModel></configuration>`);
  await using host = new ServiceHost(Echo, { config });
  await host.open();
  expect(await connect(host.endpoints[0]?.address ?? '').Repeat({ text: 'a', times: 2 })).toBe('aa');
});
