import { describe, expect, it } from 'vitest';
import { serviceThrottling } from 'wcf-workshop';
import { BINDINGS, WITH_SESSION } from './bindings.ts';
import { hostOn, ILab, Lab, openLab, until, watchArrivals } from './lab.ts';

const throttled = (limits: Parameters<typeof serviceThrottling>[0]) => ({ behaviors: [serviceThrottling(limits)] });

describe.each(BINDINGS)('instances over $name', (row) => {
  it.each([
    ['perCall', [1, 1, 1], 3],
    ['perSession', row.hasSession ? [1, 2, 1] : [1, 1, 1], row.hasSession ? 2 : 3],
    ['single', [1, 2, 3], 1],
  ] as const)('%s decides which calls share one, and each is disposed', async (instanceContextMode, counts, made) => {
    const { host, client, connect, lab } = await openLab(row, { behavior: { instanceContextMode } });
    expect([await client.Count(), await client.Count(), await connect().Count()]).toEqual(counts);
    await host.close();
    expect([lab.created, lab.disposed]).toEqual([made, made]);
  });

  it('serves every call with a given instance, and does not dispose it', async () => {
    const lab = new Lab();
    const instance = new (lab.serviceClass({ instanceContextMode: 'single' }))();
    const { host, connect } = await hostOn(row, instance, ILab);
    expect([await connect().Count(), await connect().Count(), instance.Count()]).toEqual([1, 2, 3]);
    await host.close();
    expect(lab.disposed).toBe(0);
  });

  it.each([
    ['single concurrency', { behavior: { instanceContextMode: 'single' } }],
    ['maxConcurrentCalls', { host: throttled({ maxConcurrentCalls: 1 }) }],
    [
      'maxConcurrentInstances',
      { behavior: { instanceContextMode: 'perCall' }, host: throttled({ maxConcurrentInstances: 1 }) },
    ],
  ] as const)("makes a second client's call wait under %s", async (_, setup) => {
    const { client, connect, lab } = await openLab(row, setup);
    const arrived = watchArrivals('Hold');
    const first = client.Hold({ gate: 'a' });
    await lab.logged('start a');
    const second = connect().Hold({ gate: 'b' });
    await arrived(2);
    lab.open('b', 'a');
    await Promise.all([first, second]);
    expect(lab.log).toEqual(['start a', 'end a', 'start b', 'end b']);
  });

  it("overlaps one client's calls under multiple concurrency", async () => {
    const { client, lab } = await openLab(row, { behavior: { concurrencyMode: 'multiple' } });
    const first = client.Hold({ gate: 'a' });
    await lab.logged('start a');
    lab.open('b');
    expect(await client.Hold({ gate: 'b' })).toBe('b');
    lab.open('a');
    expect(await first).toBe('a');
    expect(lab.log).toEqual(['start a', 'start b', 'end b', 'end a']);
  });

  it('does not hold one client up for another that has its own instance', async () => {
    const { client, connect, lab } = await openLab(row);
    await client.HoldOneWay({ gate: 'a' });
    await lab.logged('start a');
    expect(await connect().Count()).toBe(1);
  });
});

describe.each(WITH_SESSION)('instances in a session over $name', (row) => {
  it.each(['perCall', 'perSession', 'single'] as const)('runs calls in the order sent under %s', async (mode) => {
    const { client, lab } = await openLab(row, { behavior: { instanceContextMode: mode } });
    const notes = Array.from({ length: row.isConnected ? 300 : 20 }, (_, index) => `note ${index}`);
    const calls = [client.HoldOneWay({ gate: 'a' }), ...notes.map((text) => client.Note({ text })), client.Count()];
    await lab.logged('start a');
    lab.open('a');
    await Promise.all(calls);
    expect(lab.log).toEqual(['start a', 'end a', ...notes]);
  });

  it("disposes a session's instance when its client closes", async () => {
    const { client, lab } = await openLab(row);
    await client.Echo({ text: '' });
    expect(lab.disposed).toBe(0);
    await client.close();
    await lab.contexts[0]?.sessionEnded;
    expect(lab.disposed).toBe(1);
  });

  it('makes a session past maxConcurrentSessions wait for another to end', async () => {
    const { client, connect, lab } = await openLab(row, { host: throttled({ maxConcurrentSessions: 1 }) });
    const arrived = watchArrivals('Repeat');
    await client.Count();
    const waiting = connect().Repeat({ times: 2 });
    await arrived(1);
    expect(lab.log).toEqual([]);
    await client.close();
    expect(await waiting).toBe('xx');
    await until(() => lab.disposed === 1);
  });
});
