import { expect, test } from 'vitest';
import { createChannel, FaultException, operation, serviceContract } from '../../../../shared/runtime/index.ts';
import { locate, parseBroker } from '../../../../shared/runtime/queues/locations.ts';
import { failOn, postOffice } from '../post-office.ts';

const ONCE = { receiveRetryCount: 0, maxRetryCycles: 0 };

export function failureTests(broker: () => string | undefined): void {
  test('a message that fails is tried again at once, and keeps its place', async () => {
    const office = postOffice(broker());
    await office.post('a', 'b');
    const { seen } = await office.serve({}, ({ text, abortCount }) => {
      if (text === 'a' && abortCount < 5) throw new FaultException('Not yet.');
    });
    expect(await seen(7)).toEqual([...'aaaaaab']);
  });

  test('after its retries and cycles a message moves to the poison queue, where a second service reads it', async () => {
    const office = postOffice(broker());
    await office.post('bad');
    const options = { receiveRetryCount: 1, retryCycleDelay: 20, receiveErrorHandling: 'move' } as const;
    const service = await office.serve(options, failOn('bad'));
    const poison = await office.serve(options, undefined, `${office.address};poison`);
    expect(await poison.seen(1)).toEqual(['bad']);
    const counts = service.attempts.map(({ retryCycle, abortCount }) => `${retryCycle}.${abortCount}`);
    expect(counts).toEqual(['0.0', '0.1', '1.0', '1.1', '2.0', '2.1']);
    expect(poison.attempts[0]?.deliveryFailure).toBe('Cannot deliver bad.');
    expect(poison.attempts[0]?.messageId).toMatch(/^[\da-f-]{36}$/);
    expect(poison.attempts[0]?.messageId).toBe(service.attempts[0]?.messageId);
  });

  test('while a message waits for its next cycle, later ones are served', async () => {
    const office = postOffice(broker());
    await office.post('bad', 'good');
    const { host, seen } = await office.serve({ receiveRetryCount: 0 }, failOn('bad'));
    expect(await seen(2)).toEqual(['bad', 'good']);
    await host.close();
    expect(await office.length()).toBe(1);
  });

  test('by default the last failure faults the host, and the message keeps its place', async () => {
    const office = postOffice(broker());
    await office.post('bad', 'good');
    const { host, faulted, seen } = await office.serve(ONCE, failOn('bad'));
    await faulted;
    await expect(host.close()).rejects.toMatchObject({ cause: { name: 'MsmqPoisonMessageException' } });
    expect(await seen(1)).toEqual(['bad']);
    await expect.poll(() => office.length(), { timeout: 60_000 }).toBe(2);
    expect(await (await office.serve()).seen(2)).toEqual(['bad', 'good']);
  });

  test('drop throws the message away', async () => {
    const office = postOffice(broker());
    await office.post('bad', 'good');
    const { host, seen } = await office.serve({ ...ONCE, receiveErrorHandling: 'drop' }, failOn('bad'));
    await seen(2);
    await host.close();
    expect([await office.length(), await office.length(';poison')]).toEqual([0, 0]);
  });

  test("reject sends the message to the system's dead-letter queue", async () => {
    const office = postOffice(broker());
    await office.post('bad');
    await office.serve({ ...ONCE, receiveErrorHandling: 'reject' }, failOn('bad'));
    const dead = await office.serve({}, undefined, 'net.msmq://localhost/system$;DeadXact');
    expect(await dead.seen(1)).toEqual(['bad']);
  });

  test("a message that has outlived its timeToLive goes to its sender's dead-letter queue", async () => {
    const office = postOffice(broker());
    const customDeadLetterQueue = `${office.address}-dead`;
    await office.client({ timeToLive: 0, deadLetterQueue: 'custom', customDeadLetterQueue }).Post({ text: 'stale' });
    await office.post('fresh');
    const dead = await office.serve({}, undefined, customDeadLetterQueue);
    expect(await (await office.serve()).seen(1)).toEqual(['fresh']);
    await dead.seen(1);
    expect(dead.attempts).toMatchObject([{ text: 'stale', deliveryFailure: expect.stringContaining('timeToLive') }]);
  });

  test('a message that fails in the poison queue is set aside again', async () => {
    const office = postOffice(broker());
    await office.post('bad');
    const options = { ...ONCE, receiveErrorHandling: 'move' } as const;
    await office.serve(options, failOn('bad'));
    await office.serve({ ...options, maxRetryCycles: 2 }, failOn('bad'), `${office.address};poison`);
    expect(await (await office.serve({}, undefined, `${office.address};poison;poison`)).seen(1)).toEqual(['bad']);
  });

  test('unreadable, oversize and unfitting messages go to the poison queue, and block nothing', async () => {
    const office = postOffice(broker());
    const uri = new URL(office.address);
    const store = await locate(uri, parseBroker(broker())).open();
    const junk = [Buffer.from('not SOAP'), Buffer.alloc(0)];
    await store.add(
      junk.map((body) => ({ queue: uri.pathname.slice(1), body, label: {} })),
      new AbortController().signal,
    );
    await store.close();
    const IOther = serviceContract('ILetters', {
      Shred: operation({ isOneWay: true }),
    });
    await using other = createChannel(IOther, office.binding(), office.address);
    await other.Shred();
    await office.post('x'.repeat(70_000), 'y'.repeat(101), 'good');

    const { seen } = await office.serve({ readerQuotas: { maxStringContentLength: 100 } });
    expect(await seen(1)).toEqual(['good']);
    expect(await office.length(';poison')).toBe(5);
    const poison = await office.serve({ maxReceivedMessageSize: 100_000 }, undefined, `${office.address};poison`);
    expect((await poison.seen(2)).map(({ length }) => length)).toEqual([70_000, 101]);
    expect(poison.attempts[0]?.deliveryFailure).toContain('maxReceivedMessageSize');
  });
}
