// Each host here runs in another process with a small heap, so work that grew without bound would end it.
import { describe, expect, test } from 'vitest';
import { ServerTooBusyException, XmlElement } from 'wcf-workshop';
import { NS } from '../../../shared/runtime/xml/namespaces.ts';
import { failureOf, until } from '../behaviour/lab.ts';
import { HUGE, useCappedProcess } from './fixture.ts';

const open = useCappedProcess();
const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

/** Each fork holds the one below it twice, the second time by reference. */
function doubling(levels: number): string {
  const id = `i${levels}`;
  return levels === 0 ? '' : `<Left z:Id="${id}">${doubling(levels - 1)}</Left><Right z:Ref="${id}"/>`;
}

describe.each(['http', 'tcp', 'websocket'] as const)('over %s', (transport) => {
  /** Sends one bad request. The host must answer it or hang up, and then serve a good one. */
  async function answerTo(request: (raw) => Buffer, end?: RegExp) {
    const host = await open(transport);
    const raw = await host.raw();
    raw.socket.write(Buffer.concat([raw.greeting, request(raw)]));
    const answer = await raw.hear(end);
    await host.expectAlive();
    return answer;
  }

  test('a gigabyte is refused before any of it is sent', async () => {
    const refusal = { http: /^HTTP\/1.1 413/, tcp: /MaxMessageSizeExceeded/, websocket: /\x88..\xf1/s }[transport];
    expect(await answerTo(() => HUGE[transport], refusal)).toMatch(refusal);
  });

  test.each([
    ['too deep', `<tree>${'<Left>'.repeat(500)}${'</Left>'.repeat(500)}</tree>`, []],
    [
      'with too many declarations',
      '',
      [times(1500, String).reduce((header, n) => header.declare(`p${n}`, 'u'), new XmlElement('H'))],
    ],
  ])('a message %s is refused', async (_, inside, headers) => {
    const answer = await answerTo((raw) => raw.call('Climb', inside, headers), /400 .*\r\n/);
    expect(answer).not.toMatch(/ClimbResponse|mustUnderstand, and/);
    if (transport === 'http') expect(answer).toMatch(/^HTTP\/1.1 400 .* more than/);
  });

  test('references that unfold into a trillion objects are refused', async () => {
    const tree = `<tree xmlns:z="${NS.serialization}">${doubling(40)}</tree>`;
    expect(await answerTo((raw) => raw.call('Climb', tree), /on Fork/)).toContain('Set isReference: true on Fork');
  });

  test('maxItemsInObjectGraph admits exactly its number', async () => {
    const client = (await open(transport, { maxItemsInObjectGraph: 100 })).client();
    await expect(client.Count({ items: times(100, Number) })).rejects.toThrow(/more than 100 items.*on the service/);
    expect(await client.Count({ items: times(99, Number) })).toBe(99);
  });

  test('clients that trickle bytes fill neither the throttle nor the port', async () => {
    const throttling = { maxConcurrentCalls: 1 };
    const host = await open(transport, { binding: { maxOpenConnections: 8 }, throttling });
    const trickling = [];
    for (let count = 0; count < 30; count++) {
      const raw = await host.raw();
      // Over HTTP they get as far as the body.
      raw.socket.write(transport === 'http' ? raw.call('Echo', '').subarray(0, -9) : raw.greeting.subarray(0, 9));
      trickling.push(raw);
    }
    await host.expectAlive();
    expect(await Promise.all(trickling.slice(0, 22).map((raw) => raw.hear()))).toEqual(times(22, () => ''));
  });

  test('a message that comes a byte at a time holds nobody up, and is answered', async () => {
    const host = await open(transport, { throttling: { maxConcurrentCalls: 1 } });
    const raw = await host.raw();
    for (const [index, byte] of Buffer.concat([raw.greeting, raw.call('Echo', '<text>slowly</text>')]).entries()) {
      await new Promise((resolve) => raw.socket.write(Buffer.of(byte), resolve));
      if (index % 100 === 0) await host.expectAlive();
    }
    expect(await raw.hear(/slowly/)).toContain('slowly');
  });

  test('a client that never reads holds nobody up, and its replies do not pile up', async () => {
    const host = await open(transport, { throttling: { maxConcurrentCalls: 1 } });
    const raw = await host.raw();
    // In all they ask for 240 MB, or over a session for 600.
    const [count, size] = transport === 'http' ? [120, 2_000_000] : [3000, 200_000];
    raw.socket.write(
      Buffer.concat([raw.greeting, ...times(count, () => raw.call('Repeat', `<times>${size}</times>`))]),
    );
    for (let call = 0; call < 30; call++) await host.expectAlive();
    expect(await host.client().Buffered()).toBeLessThan(100);
  });
});

describe.each(['tcp', 'websocket'] as const)('sessions over %s', (transport) => {
  test('are refused when too many wait, and one that gives up waiting makes room', async () => {
    const host = await open(transport, { throttling: { maxConcurrentSessions: 1, maxPendingChannels: 1 } });
    const [inside, waiting, patient] = times(3, host.client);
    await inside.Echo({ text: '' });
    await waiting.open();
    const abandoned = failureOf(waiting.Echo({ text: '' }));
    const refusal = await failureOf(host.client().Echo({ text: '' }));
    expect(refusal).toBeInstanceOf(ServerTooBusyException);
    expect(refusal.message).toContain('maxConcurrentSessions');
    waiting.abort();
    await abandoned;
    // Opening another host takes a round trip, by the end of which the first has seen the abort.
    await open(transport);
    await patient.open();
    const served = patient.Echo({ text: 'at last' });
    await inside.close();
    expect(await served).toBe('at last');
  });

  test('are never dropped for a newcomer when the port is full', async () => {
    const host = await open(transport, { binding: { maxOpenConnections: 2 } });
    const clients = times(2, host.client);
    for (const client of clients) await client.Echo({ text: '' });
    expect((await failureOf(host.client().Echo({ text: '' }))).name).toMatch(/Exception$/);
    for (const client of clients) expect(await client.Echo({ text: 'kept' })).toBe('kept');
    await clients[0].close();
    await until(() =>
      host.expectAlive().then(
        () => true,
        () => false,
      ),
    );
  });
});

test('a thousand sessions fit once the throttle allows them', async () => {
  const host = await open('tcp', { throttling: { maxConcurrentSessions: 1000 } });
  const clients = times(1000, host.client);
  for (const client of clients) await client.open();
  expect(new Set(await Promise.all(clients.map((client, n) => client.Echo({ text: `${n}` })))).size).toBe(1000);
});

test('100,000 items fit once the size limit allows them', async () => {
  const host = await open('http', { binding: { maxReceivedMessageSize: 2 ** 24 } });
  expect(await host.client().Count({ items: times(100_000, Number) })).toBe(100_000);
});

test('one-way calls behind a throttle are refused once they fill the backlog, until it drains', async () => {
  const [host, other] = [await open('http', { throttling: { maxConcurrentCalls: 1 } }), await open('http')];
  const client = host.client();
  let accepted = 0;
  const flood = async () => {
    for (; accepted < 5000; accepted++) await client.Stall({ text: 'x'.repeat(60_000) });
  };
  await expect(flood()).rejects.toThrow(/too busy.*maxPendingMessagesTotalSize/);
  expect(accepted).toBeGreaterThan(100);
  expect(accepted).toBeLessThan(150);
  await other.client().Release();
  await host.expectAlive();
});

test('a fault names only the first few of many headers that are not understood', async () => {
  const raw = await (await open('http')).raw();
  const headers = times(500, () => new XmlElement('H', 'urn:h'));
  raw.socket.write(raw.call('Echo', '', headers));
  expect((await raw.hear(/Envelope>$/)).match(/urn:h\)/g)).toHaveLength(8);
});
