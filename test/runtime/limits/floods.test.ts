// Each flood is of legal messages over many sessions, and would take more than the host's heap if it were all kept.
import { describe, expect, test } from 'vitest';
import { until } from '../behaviour/lab.ts';
import { action, envelope, postSoap } from '../ws-http/soap12.ts';
import { useCappedProcess } from './fixture.ts';
import { flooder } from './reliable-flooder.ts';

/** The one letter beyond Latin-1 makes V8 keep the text in two bytes a letter. */
const LONG = `<text>€${'x'.repeat(60_000)}</text>`;
const BUSHY = `<text/>${'<a/>'.repeat(15_000)}`;
const openHost = useCappedProcess();
const open: typeof openHost = (transport, request) => openHost(transport, { ...request, isAlone: true });
const throttling = { maxConcurrentSessions: 200 };
const upTo = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

describe.each(['reliable', 'dual'] as const)('%s sessions', (binding) => {
  test('that send ahead of a gap keep nobody out, and can still fill it', async () => {
    const host = await open(binding, { throttling });
    const openSession = await flooder(host.address, binding);
    const sessions = [];
    for (const _ of upTo(12)) sessions.push(await openSession());
    for (const session of sessions) {
      await Promise.all(upTo(8).map((number) => session.call('Echo', number + 1, BUSHY).sent));
      await session.askForAck().catch(() => {});
    }
    await host.expectAlive();
    expect(await host.client().Echo({ text: LONG })).toBe(LONG);
    const last = sessions.at(-1);
    const { text } = await last.call('Echo', 1, '<text>in the gap</text>').answer;
    await until(() => [text, ...last.heard].some((reply) => reply.includes('<EchoResult>in the gap')));
  });

  test.each([
    ['whose calls do not finish', 'Stall', 20, BUSHY],
    ['that acknowledge no reply', 'Echo', 160, LONG],
  ])('%s keep nobody out', async (_, operation, count, inside) => {
    const host = await open(binding, { throttling });
    const openSession = await flooder(host.address, binding);
    for (const _ of upTo(5)) {
      const session = await openSession();
      for (const number of upTo(count)) {
        const { status } = await session.call(operation, number, inside).answer;
        if (status === 202 && binding === 'reliable') break;
      }
    }
    await host.expectAlive();
    await host.client().Release();
    expect(await host.client().Echo({ text: LONG })).toBe(LONG);
  });
});

describe('a reliable session', () => {
  test('does not keep the message that opened it, nor a long id', async () => {
    const host = await open('reliable', { throttling: { maxConcurrentSessions: 1000 } });
    const openSession = await flooder(host.address, 'reliable');
    for (const _ of upTo(800)) await openSession({ padding: LONG });
    const { created } = await openSession({ offer: 'x'.repeat(257) });
    expect(created.text).toContain('offered Identifier of a CreateSequence may have 256 characters');
    await host.expectAlive();
  });

  test('never passes a dropped reply off as a call without one', async () => {
    const host = await open('reliable', { binding: { maxPendingMessagesTotalSize: 1 } });
    const session = await (await flooder(host.address, 'reliable'))();
    const echo = (number: number) => session.call('Echo', number, `<text>${number}</text>`).answer;
    for (const number of upTo(40)) await echo(number);
    expect(await echo(1)).toEqual({ status: 202, text: '' });
    expect((await echo(40)).text).toContain('<EchoResult>40<');
  });
});

describe.each(['tcp', 'websocket'] as const)('sessions over %s', (transport) => {
  test('that each fill their inbox are read no further, and lose nothing', async () => {
    const host = await open(transport, { throttling: { maxConcurrentSessions: 81, maxConcurrentCalls: 200 } });
    const good = host.client();
    await good.Echo({ text: '' });
    const sessions = [];
    for (const _ of upTo(160)) {
      const raw = await host.raw();
      const calls = upTo(5).map(() => raw.call('Stall', LONG));
      raw.socket.write(Buffer.concat([raw.greeting, ...calls, raw.call('Echo', '<text>the end</text>')]));
      sessions.push(raw);
      expect(await good.Echo({ text: 'alive' })).toBe('alive');
    }
    await good.Release();
    const heard = sessions.map((raw) => raw.hear(/the end/).finally(() => raw.socket.destroy()));
    expect((await Promise.all(heard)).filter((answer) => answer.includes('the end'))).toHaveLength(160);
  });
});

test('one-way calls without a session count by their trees, where those are large', async () => {
  const host = await open('http');
  const call = envelope(
    action('http://tempuri.org/ILimited/Stall'),
    `<Stall xmlns="http://tempuri.org/">${BUSHY}</Stall>`,
  );
  let taken = 0;
  while ((await postSoap(host.address, call)).status === 202) taken++;
  expect(taken).toBe(32);
});
