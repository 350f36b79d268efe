import { describe, expect, it } from 'vitest';
import {
  type BindingOptions,
  CommunicationException,
  type ConcurrencyMode,
  type ContractProxy,
  createChannel,
  FaultException,
  int,
  isFault,
  type OperationContext,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';
import { BINDINGS, DUPLEX, type Row } from './bindings.ts';
import { failureOf, hostOn, Problem, until } from './lab.ts';

const IListener = serviceContract('IListener', {
  Tick: operation({ params: { n: int }, isOneWay: true }),
  Ask: operation({ returns: string, faults: [Problem] }),
});

const IClock = serviceContract(
  'IClock',
  {
    Subscribe: operation(),
    Run: operation({ params: { ticks: int }, isOneWay: true }),
    Interview: operation({ returns: string }),
    Name: operation({ returns: string }),
  },
  { callbackContract: IListener },
);

async function openClock(row: Row, concurrencyMode: ConcurrencyMode = 'single', service?: BindingOptions) {
  const listeners: ContractProxy<typeof IListener>[] = [];
  class Clock {
    static behavior = { concurrencyMode, includeExceptionDetailInFaults: true };
    Subscribe(_: unknown, context: OperationContext) {
      listeners.push(context.getCallbackChannel(IListener));
    }
    async Run({ ticks }: { ticks: number }, context: OperationContext) {
      for (let n = 0; n < ticks; n++) await context.getCallbackChannel(IListener).Tick({ n });
    }
    async Interview(_: unknown, context: OperationContext) {
      return `heard ${await context.getCallbackChannel(IListener).Ask()}`;
    }
    Name() {
      return 'clock';
    }
  }
  const { host, connect } = await hostOn(row, Clock, IClock, { service });
  const join = (Ask: () => unknown = () => 'yes') => {
    const ticks: number[] = [];
    const client = connect({}, { callback: { Tick: ({ n }: { n: number }) => void ticks.push(n), Ask } });
    return { client, ticks };
  };
  /** A client, and the service's way to call it. */
  const subscribe = async (Ask?: () => unknown) => {
    const joined = join(Ask);
    await joined.client.Subscribe();
    return { ...joined, listener: listeners.at(-1) as ContractProxy<typeof IListener> };
  };
  return { host, connect, join, subscribe };
}

const never = () => new Promise(() => {});

describe.each(DUPLEX)('callbacks over $name', (row) => {
  it('lets a callback await the close of its own channel', async () => {
    const { connect } = await openClock(row);
    const states: string[] = [];
    const Tick = async () => {
      await client.close();
      states.push(client.state);
    };
    const client = connect({}, { callback: { Tick, Ask: () => '' } });
    await client.Run({ ticks: 1 });
    await until(() => client.state === 'closed');
    expect(states).toEqual(['closing']);
  });

  it('delivers one-way callbacks in order', async () => {
    const { client, ticks } = (await openClock(row)).join();
    await client.Run({ ticks: 30 });
    await until(() => ticks.length === 30);
    expect(ticks).toEqual([...Array(30).keys()]);
  });

  it('calls each client back through a channel kept for later', async () => {
    const { subscribe } = await openClock(row);
    const [ann, bob] = [await subscribe(() => 'Ann'), await subscribe(() => 'Bob')];
    await bob.listener.Tick({ n: 2 });
    expect([await ann.listener.Ask(), await bob.listener.Ask()]).toEqual(['Ann', 'Bob']);
    expect([ann.ticks, bob.ticks]).toEqual([[], [2]]);
  });

  it('refuses a two-way callback that would deadlock', async () => {
    const { client } = (await openClock(row)).join();
    await expect(client.Interview()).rejects.toThrow(/Ask would deadlock.*reentrant/);
  });

  it.each(['reentrant', 'multiple'] as const)('lets a callback call the service again under %s', async (mode) => {
    const { client } = (await openClock(row, mode)).join(() => client.Name());
    expect(await Promise.all([client.Interview(), client.Interview()])).toEqual(['heard clock', 'heard clock']);
  });

  it("brings a callback's declared fault to the service", async () => {
    const { client, listener } = await (await openClock(row)).subscribe(() => {
      throw new FaultException('No.', { type: Problem, detail: { Code: 3 } });
    });
    const error = await failureOf(listener.Ask());
    expect(isFault(error, Problem) && error.detail).toEqual({ Code: 3 });
    expect(await client.Name()).toBe('clock');
  });

  it('ends the session when a callback crashes, and tells the client why', async () => {
    const { client, listener } = await (await openClock(row)).subscribe(() => {
      throw new Error('a slip');
    });
    expect((await failureOf(listener.Ask())).message).not.toContain('a slip');
    await until(() => client.state === 'faulted');
    expect((await failureOf(client.Name())).message).toContain('a slip');
  });

  it('fails a callback to a client that has closed', async () => {
    const { client, listener } = await (await openClock(row)).subscribe();
    await client.close();
    expect(await failureOf(listener.Ask())).toBeInstanceOf(CommunicationException);
    expect(await failureOf(listener.Tick({ n: 1 }))).toBeInstanceOf(CommunicationException);
  });

  it('fails a pending callback when its client aborts', async () => {
    const { client, listener } = await (await openClock(row)).subscribe(() => {
      client.abort();
      return never();
    });
    expect(await failureOf(listener.Ask())).toBeInstanceOf(CommunicationException);
  });
});

describe.each(DUPLEX)('callbacks under strain over $name', (row) => {
  it('still delivers the callbacks of a call made just before closing', async () => {
    const { client, ticks } = (await openClock(row)).join();
    await client.Run({ ticks: 500 });
    await client.close();
    expect(ticks).toHaveLength(500);
  });

  it("times a callback out by the service's sendTimeout", async () => {
    const { listener } = await (await openClock(row, 'single', { sendTimeout: 30 })).subscribe(never);
    expect((await failureOf(listener.Ask())).name).toBe('TimeoutException');
  });

  it("reads a callback's reply from behind a backlog of requests", async () => {
    const { client } = (await openClock(row, 'reentrant')).join();
    const replies = await Promise.all([client.Interview(), ...Array.from({ length: 700 }, () => client.Name())]);
    expect(replies[0]).toBe('heard yes');
  });
});

it.each(BINDINGS.filter(({ isDuplex }) => !isDuplex))('$name refuses a contract with callbacks', async (row) => {
  await expect(openClock(row)).rejects.toThrow(/IClock has callbacks/);
  expect(() => createChannel(IClock, row.binding(), row.base())).toThrow(/IClock has callbacks/);
});
