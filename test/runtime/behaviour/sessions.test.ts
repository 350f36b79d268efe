import { describe, expect, it, vi } from 'vitest';
import {
  ActionNotSupportedException,
  ChannelTerminatedException,
  CommunicationException,
  CommunicationObjectFaultedException,
  createChannel,
  FaultException,
  InvalidOperationException,
  operation,
  serviceContract,
} from 'wcf-workshop';
import { stopTheClock } from '../../stopped-clock.ts';
import { BINDINGS, CONNECTED_BINDINGS, WITH_SESSION } from './bindings.ts';
import { failureOf, hostOn, ILab, Lab, OPERATIONS, openLab, temporary, until } from './lab.ts';

describe.each(BINDINGS)('session modes over $name', (row) => {
  const [suits, clashes] = row.hasSession
    ? (['required', 'notAllowed'] as const)
    : (['notAllowed', 'required'] as const);

  it(`serves a contract whose sessionMode is ${suits}`, async () => {
    const contract = serviceContract('ILab', OPERATIONS, { sessionMode: suits });
    const { connect } = await hostOn(row, new Lab().serviceClass(), contract);
    expect(await connect().Count()).toBe(1);
  });

  it(`refuses one whose sessionMode is ${clashes}, on both sides`, async () => {
    const contract = serviceContract('ILab', OPERATIONS, { sessionMode: clashes });
    await expect(hostOn(row, new Lab().serviceClass(), contract)).rejects.toThrow(/ILab .* a session/);
    expect(() => createChannel(contract, row.binding(), row.base())).toThrow(InvalidOperationException);
  });
});

const IOrdered = serviceContract(
  'ILab',
  {
    Echo: OPERATIONS.Echo,
    Count: operation({ ...OPERATIONS.Count.options, isInitiating: false }),
    Repeat: operation({ ...OPERATIONS.Repeat.options, isTerminating: true }),
    Note: operation({ ...OPERATIONS.Note.options, isTerminating: true }),
    Refuse: operation({ ...OPERATIONS.Refuse.options, isTerminating: true }),
  },
  { sessionMode: 'required' },
);

describe.each(WITH_SESSION)('sessions over $name', (row) => {
  async function openOrdered() {
    const lab = new Lab();
    const { address, connect } = await hostOn(row, lab.serviceClass(), IOrdered);
    return { lab, client: connect(), careless: temporary(createChannel(ILab, row.binding(), address)) };
  }

  it('must start with an initiating operation', async () => {
    const { client, careless } = await openOrdered();
    expect(await failureOf(client.Count())).toBeInstanceOf(InvalidOperationException);
    await client.Echo({ text: '' });
    expect(await client.Count()).toBe(1);
    expect(await failureOf(careless.Count())).toBeInstanceOf(ActionNotSupportedException);
  });

  it.each([
    ['a reply', (client) => client.Repeat({ times: 1 }), ['repeat']],
    ['a fault', (client) => failureOf(client.Refuse({ code: 1 })), []],
    ['a one-way call', (client) => client.Note({ text: 'bye' }), ['bye']],
  ])('ends with a terminating operation: %s', async (_, terminate, log) => {
    const { client, lab } = await openOrdered();
    await terminate(client);
    expect(client.state).toBe('closed');
    expect((await failureOf(client.Echo({ text: '' }))).message).toMatch(/has ended this session/);
    await until(() => lab.disposed === 1);
    expect(lab.log).toEqual(log);
  });

  it('refuses a call after the terminating one', async () => {
    const { careless } = await openOrdered();
    await careless.Repeat({ times: 1 });
    expect(await failureOf(careless.Count())).toBeInstanceOf(ChannelTerminatedException);
  });

  it('ends with an unhandled error, dropping the instance and the calls behind it', async () => {
    const { client, connect, lab } = await openLab(row);
    const [crash, behind] = await Promise.all([failureOf(client.Crash()), failureOf(client.Repeat({ times: 1 }))]);
    expect(crash).toBeInstanceOf(FaultException);
    expect(behind).toBeInstanceOf(CommunicationException);
    expect(behind).not.toBeInstanceOf(FaultException);
    expect(await failureOf(client.Count())).toBeInstanceOf(CommunicationObjectFaultedException);
    await until(() => lab.disposed === 1);
    expect(lab.log).toEqual([]);
    expect(await connect().Count()).toBe(1);
  });

  it('ends with an unhandled error in a one-way operation, which the next call finds out', async () => {
    const { client, lab } = await openLab(row);
    await client.CrashOneWay();
    const error = await failureOf(client.Count());
    expect(error).toBeInstanceOf(CommunicationException);
    expect(error.message).toMatch(/session/);
    expect(client.state).toBe('faulted');
    await until(() => lab.disposed === 1);
  });

  it('ends when idle for receiveTimeout, but not during a call', async () => {
    const { client, connect, lab } = await openLab(row, { service: { receiveTimeout: 1000 } });
    stopTheClock();
    const busy = connect().Hold({ gate: 'a' });
    await lab.logged('start a');
    await client.Count();
    await vi.advanceTimersByTimeAsync(1000);
    await until(() => lab.disposed === 1);
    expect(await failureOf(client.Count())).toBeInstanceOf(CommunicationException);
    expect(client.state).toBe('faulted');
    lab.open('a');
    expect(await busy).toBe('a');
  });
});

describe.each(CONNECTED_BINDINGS)('sessions over the connection of $name', (row) => {
  it('keeps a reply that came just before the session failed', async () => {
    const { client } = await openLab(row);
    const [count] = await Promise.all([client.Count(), failureOf(client.Crash())]);
    expect(count).toBe(1);
  });

  it('suggests receiveTimeout to a client whose session was dropped', async () => {
    const { client } = await openLab(row, { service: { receiveTimeout: 20 } });
    void failureOf(client.open());
    await until(() => client.state === 'faulted');
    expect((await failureOf(client.Count())).message).toContain('receiveTimeout');
  });
});
