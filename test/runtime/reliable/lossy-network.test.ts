import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import {
  type BindingOptions,
  createChannel,
  EndpointNotFoundException,
  FaultException,
  type ReliableSessionOptions,
  ServerTooBusyException,
  TimeoutException,
  wsDualHttpBinding,
  wsHttpBinding,
} from '../../../shared/runtime/index.ts';
import { stopTheClock } from '../../stopped-clock.ts';
import { failureOf, until } from '../behaviour/lab.ts';
import { gate } from './gate.ts';
import { ILedger, startLedger } from './ledger.ts';
import { inTurn, MISHAPS, type Post } from './relay.ts';

const BINDINGS = {
  wsHttpBinding: (session: ReliableSessionOptions, options: BindingOptions) =>
    wsHttpBinding({ ...options, reliableSession: { enabled: true, ...session } }),
  wsDualHttpBinding: (reliableSession: ReliableSessionOptions, options: BindingOptions) =>
    wsDualHttpBinding({ ...options, reliableSession }),
};

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
const isReply = (post: Post, name: string) => post.action === `${name}Response`;

describe.each(Object.entries(BINDINGS))('a reliable session on %s', (_name, make) => {
  const binding = (session: ReliableSessionOptions = {}, options: BindingOptions = {}) =>
    make({ retryInterval: 25, maxRetryCount: 1000, ...session }, options);

  test.each(MISHAPS)('opens, calls and closes when each message first meets: %s', async (mishap) => {
    const seen = new Set<string>();
    await using ledger = await startLedger(binding(), ({ action, number, isToClient }) => {
      const key = `${action} ${number} ${isToClient}`;
      return seen.has(key) || !seen.add(key) ? 'pass' : mishap;
    });
    expect(await ledger.client.Add({ n: 1 })).toBe(1);
    await ledger.client.Note({ n: 2 });
    await expect(ledger.client.Refuse()).rejects.toThrow('No.');
    expect(await ledger.client.Add({ n: 3 })).toBe(6);
    await ledger.client.close();
    await ledger.released;
    await ledger.host.close();
    expect(ledger.ran).toEqual([1, 2, 3]);
  });

  test('runs every message once and in order, whatever the network does', async () => {
    const calls = fc.array(fc.boolean(), { minLength: 1, maxLength: 20, size: 'max' });
    const mishaps = fc.array(fc.constantFrom(...MISHAPS), { maxLength: 40, size: 'max' });
    const property = fc.asyncProperty(calls, mishaps, async (oneWay, plan) => {
      await using ledger = await startLedger(binding(), inTurn(plan));
      const { client } = ledger;
      const totals = await Promise.all(oneWay.map((is, index) => client[is ? 'Note' : 'Add']({ n: index + 1 })));
      await client.close();
      expect(ledger.ran).toEqual(upTo(oneWay.length));
      expect(totals).toEqual(oneWay.map((is, index) => (is ? undefined : ((index + 1) * (index + 2)) / 2)));
    });
    await fc.assert(property, { seed: 2005, numRuns: 10 });
  }, 60_000);

  test('runs a slow call once, however often it arrives', async () => {
    const resent = gate();
    let copies = 0;
    await using ledger = await startLedger(binding(), ({ action }) => {
      if (action === 'Slow' && ++copies === 4) resent.open();
      return action === 'SequenceAcknowledgement' ? 'dropRequest' : 'pass';
    });
    const call = ledger.client.Slow();
    await resent.opened;
    ledger.endSlow();
    expect(await call).toBe(42);
    expect(ledger.ran).toEqual(['slow']);
  });

  test('with ordered off, does not wait for a gap', async () => {
    const second = gate();
    await using ledger = await startLedger(binding({ ordered: false }), async ({ number, isToClient }) => {
      if (number === 1 && !isToClient) await second.opened;
      return 'repeat' as const;
    });
    await Promise.all([ledger.client.Add({ n: 1 }), ledger.client.Add({ n: 2 }).then(second.open)]);
    await ledger.client.close();
    expect(ledger.ran).toEqual([2, 1]);
  });

  test('keeps no more than a window of messages on their way', async () => {
    const resent = gate();
    let tries = 0;
    await using ledger = await startLedger(binding({ maxTransferWindowSize: 3 }), async ({ number }) => {
      if (number !== 1) return 'pass';
      if (++tries === 3) resent.open();
      await held.opened;
      return 'pass';
    });
    const held = gate();
    const calls = Promise.all(upTo(9).map((n) => ledger.client.Add({ n })));
    await resent.opened;
    expect(Math.max(...ledger.relay.posts.map(({ number }) => number ?? 0))).toBe(3);
    held.open();
    await calls;
    expect(ledger.ran).toEqual(upTo(9));
  });

  test('slows a client that floods a busy service with one-way calls', async () => {
    const stalled = gate();
    let tries = 0;
    await using ledger = await startLedger(binding({ retryInterval: 100 }), ({ number }) => {
      if (number === 257 && ++tries === 2) stalled.open();
      return 'pass';
    });
    let taken = 0;
    await ledger.client.SlowNote();
    const calls = Promise.all(upTo(280).map((n) => ledger.client.Note({ n }).then(() => taken++)));
    await stalled.opened;
    expect(taken).toBeLessThanOrEqual(255);
    ledger.endSlow();
    await calls;
    await ledger.client.close();
    expect(ledger.ran).toEqual(['slow', ...upTo(280)]);
  }, 30_000);

  test('gets the fault of an unhandled error to the client, though its first copy is lost', async () => {
    const first = inTurn(['dropResponse'], ({ action }) => action === 'Crash');
    const reply = inTurn(['dropRequest'], ({ action, isToClient }) => action === 'fault' && isToClient);
    await using ledger = await startLedger(binding(), (post) => (post.isToClient ? reply : first)(post));
    const error = await ledger.client.Crash().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(FaultException);
    expect(error.code.has('InternalServiceFault')).toBe(true);
    expect(ledger.client.state).toBe('faulted');
    await ledger.released;
    expect(ledger.ran).toEqual(['crash']);
  });

  test('gives up after its retries, and says why', async () => {
    await using ledger = await startLedger(binding({ maxRetryCount: 2 }), ({ action }) =>
      action === 'Add' ? 'badGateway' : 'pass',
    );
    await expect(ledger.client.Add({ n: 1 })).rejects.toThrow(/sent 3 times and never confirmed.*HTTP 502/);
    expect(ledger.client.state).toBe('faulted');
  });

  test('is faulted by a call that times out, but not by one that is cancelled', async () => {
    await using ledger = await startLedger(binding());
    const controller = new AbortController();
    const cancelled = ledger.client.Slow({}, { signal: controller.signal });
    await ledger.slowStarted;
    controller.abort(new Error('Never mind.'));
    await expect(cancelled).rejects.toThrow('Never mind.');
    await using hasty = createChannel(ILedger, binding({}, { sendTimeout: 50 }), ledger.address);
    await hasty.open();
    await expect(hasty.Slow()).rejects.toThrow(TimeoutException);
    expect(hasty.state).toBe('faulted');
    ledger.endSlow();
    expect(await ledger.client.Add({ n: 5 })).toBe(5);
  });

  test('releases the session of a client that has vanished, and the client notices too', async () => {
    let isCut = false;
    await using ledger = await startLedger(binding({ inactivityTimeout: 600 }), () => (isCut ? 'dropRequest' : 'pass'));
    const faulted = gate();
    ledger.client.on('faulted', faulted.open);
    await ledger.client.Add({ n: 1 });
    isCut = true;
    await Promise.all([ledger.released, faulted.opened]);
    await expect(ledger.client.Add({ n: 1 })).rejects.toThrow(/inactivityTimeout/);
  });

  test('keeps an idle session alive past the inactivity timeout', async () => {
    const outlasted = gate();
    let signs = 0;
    await using ledger = await startLedger(binding({ inactivityTimeout: 1000 }), ({ action }) => {
      if (action === 'AckRequested' && ++signs === 3) outlasted.open();
      return 'pass';
    });
    await ledger.client.Add({ n: 1 });
    await outlasted.opened;
    expect(await ledger.client.Add({ n: 1 })).toBe(2);
  });

  test('tells the service when the client aborts', async () => {
    await using ledger = await startLedger(binding());
    await ledger.client.Add({ n: 1 });
    ledger.client.abort();
    await ledger.released;
    expect(ledger.relay.posts.find(({ action }) => action === 'fault')?.body).toContain('SequenceTerminated');
  });

  test('lets a host close while a client is cut off', async () => {
    let isCut = false;
    await using ledger = await startLedger(binding(), () => (isCut ? new Promise(() => {}) : 'pass'));
    await ledger.client.Note({ n: 1 });
    isCut = true;
    await ledger.host.close();
    await ledger.released;
    expect(ledger.host.state).toBe('closed');
  });

  test('finishes a call in flight while the host closes, though the network loses a message', async () => {
    const plan = inTurn(['dropResponse'], (post) => post.action === 'Slow' || isReply(post, 'Slow'));
    await using ledger = await startLedger(binding({ retryInterval: 300 }), plan);
    stopTheClock();
    const call = ledger.client.Slow();
    await ledger.slowStarted;
    const closed = ledger.host.close();
    ledger.endSlow();
    // The host has replied, so its wait runs alongside the client's for a resend.
    await ledger.released;
    await vi.advanceTimersByTimeAsync(300);
    expect(await call).toBe(42);
    await ledger.client[Symbol.asyncDispose]();
    await closed;
  });

  test('rejects a call once the host has gone', async () => {
    await using ledger = await startLedger(binding());
    await ledger.client.Add({ n: 1 });
    await ledger.host.close();
    await expect(ledger.client.Add({ n: 1 })).rejects.toThrow(/no endpoint at|ended the session/);
    await expect(createChannel(ILedger, binding(), ledger.address).open()).rejects.toThrow(EndpointNotFoundException);
  });

  test.each([
    ["service's", { text: 'x'.repeat(70_000), length: 1 }],
    ["client's", { text: '', length: 70_000 }],
  ])('does not resend a message that passes the %s size limit', async (side, args) => {
    await using ledger = await startLedger(binding());
    await expect(ledger.client.Pad(args)).rejects.toThrow(`Raise maxReceivedMessageSize on the ${side} binding`);
    expect(ledger.client.state).toBe('faulted');
  });

  test('refuses sessions past its limit, until one closes', async () => {
    await using ledger = await startLedger(binding({ maxSessions: 1 }));
    await ledger.client.open();
    await expect(createChannel(ILedger, binding(), ledger.address).open()).rejects.toThrow(ServerTooBusyException);
    await ledger.client.close();
    await using next = createChannel(ILedger, binding(), ledger.address);
    expect(await next.Add({ n: 2 })).toBe(2);
  });
});

test("on wsDualHttpBinding a resend cannot overtake the service's reason for ending the session", async () => {
  const resent = gate();
  let copiesSinceFault = 0;
  const binding = wsDualHttpBinding({ reliableSession: { retryInterval: 25 } });
  await using ledger = await startLedger(binding, async ({ action, isToClient }) => {
    if (action === 'Pad' && ledger.relay.count('fault') > 0 && ++copiesSinceFault === 2) resent.open();
    if (action === 'fault' && isToClient) await resent.opened;
    return action === 'SequenceAcknowledgement' ? 'dropRequest' : 'pass';
  });
  stopTheClock();
  const failure = failureOf(ledger.client.Pad({ text: '', length: 70_000 }));
  await until(() => copiesSinceFault >= 2 || ledger.client.state === 'faulted');
  expect((await failure).message).toContain('maxReceivedMessageSize');
});
