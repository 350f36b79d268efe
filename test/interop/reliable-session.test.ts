import { describe, expect, it } from 'vitest';
import {
  FaultException,
  int,
  type OperationContext,
  operation,
  type ReliableSessionOptions,
  ServiceHost,
  serviceContract,
  string,
  wsHttpBinding,
} from 'wcf-workshop';
import { gate } from '../runtime/reliable/gate.ts';
import { inTurn, type Plan, startRelay } from '../runtime/reliable/relay.ts';
import { proveEveryType } from './every-type/prove.ts';
import { lacks, runScenario, startScenario } from './harness/index.ts';

const Note = operation({ params: { n: int }, isOneWay: true });
const INotes = serviceContract('INotes', { Note }, { sessionMode: 'required' });
const ITally = serviceContract(
  'ITally',
  {
    Add: operation({ params: { n: int }, returns: int }),
    Echo: operation({ params: { n: int }, returns: int }),
    Note,
    Slow: operation({ returns: int }),
    Refuse: operation({ faults: [string] }),
    Crash: operation(),
    Finish: operation({ returns: int, isInitiating: false, isTerminating: true }),
  },
  { sessionMode: 'required' },
);

async function serve(plan: Plan = () => 'pass', session: ReliableSessionOptions = {}) {
  const ran: (number | string)[] = [];
  const sessionIds = new Set<string | null>();
  const [slowMayEnd, released] = [gate(), gate()];
  class Tally {
    #total = 0;
    Add({ n }: { n: number }, { sessionId }: OperationContext) {
      sessionIds.add(sessionId);
      this.Note({ n });
      return this.#total;
    }
    Note({ n }: { n: number }) {
      this.#total += this.Echo({ n });
    }
    Echo({ n }: { n: number }) {
      ran.push(n);
      return n;
    }
    async Slow() {
      ran.push('slow');
      await slowMayEnd.opened;
      return 42;
    }
    Refuse() {
      throw new FaultException('No.', { type: string, detail: 'why' });
    }
    Crash() {
      throw new Error('secret');
    }
    Finish() {
      return this.#total;
    }
    [Symbol.dispose]() {
      released.open();
    }
  }
  const host = new ServiceHost(Tally, { baseAddresses: ['http://127.0.0.1:0/'] });
  const binding = wsHttpBinding({ reliableSession: { enabled: true, ...session } });
  const endpoint = host.addEndpoint(ITally, binding, 'tally');
  host.addEndpoint(INotes, binding, 'tally');
  await host.open();
  const relay = await startRelay(endpoint.address, plan);
  const args = (part: string) => [part, endpoint.address, relay.via];
  return {
    ...{ ran, sessionIds, relay, endSlow: slowMayEnd.open, released: released.opened },
    play: (part: string) => runScenario('ReliableSession', args(part)),
    start: (part: string) => startScenario('ReliableSession', args(part)),
    async [Symbol.asyncDispose]() {
      await host.close();
      await relay[Symbol.asyncDispose]();
    },
  };
}

proveEveryType('wsHttp', () => wsHttpBinding(), 'http://127.0.0.1:0/');
proveEveryType('wsHttpReliable', () => wsHttpBinding({ reliableSession: true }), 'http://127.0.0.1:0/');

describe.skipIf(lacks('dotnet'))("Microsoft's client in a reliable session", () => {
  it('keeps two sessions apart, and closes each at the first try', async () => {
    await using service = await serve();
    const outcome = await service.play('sessions');
    const [id] = service.sessionIds;
    expect(outcome).toEqual({
      result: { before: 1, second: { result: [10, 30], state: 'Closed' }, after: 3, id },
      state: 'Closed',
    });
    expect(service.relay.count('TerminateSequence')).toBe(2);
    expect(service.relay.count('fault')).toBe(0);
  });

  it('survives a declared fault, and is faulted by an unhandled error', async () => {
    await using service = await serve();
    expect(await service.play('faults')).toMatchObject({
      declared: { type: 'FaultException<String>', detail: 'why' },
      total: 1,
      unhandled: { type: 'FaultException', code: 'Receiver', subcode: 'InternalServiceFault' },
      next: { type: 'CommunicationObjectFaultedException' },
    });
    await service.released;
  });

  it('makes forty calls at once, and each runs once', async () => {
    await using service = await serve();
    const numbers = Array.from({ length: 40 }, (_, index) => index + 1);
    expect(await service.play('concurrent')).toEqual(numbers);
    expect(service.ran.toSorted((a, b) => Number(a) - Number(b))).toEqual(numbers);
  });

  it('resends a slow call, which runs only once', async () => {
    await using service = await serve(() => {
      if (service.relay.count('Slow') === 2) service.endSlow();
      return 'pass';
    });
    expect(await service.play('slow')).toEqual({ result: 42, state: 'Closed' });
    expect(service.ran).toEqual(['slow']);
  });

  it('gets every call through a relay that drops, delays and repeats', async () => {
    const mishaps = ['dropResponse', 'repeat', 'delay', 'dropRequest', 'repeat', 'dropResponse', 'pass'] as const;
    await using service = await serve(inTurn([...mishaps, ...mishaps], ({ number }) => number !== undefined));
    expect(await service.play('sequence')).toEqual({ result: [3, 10, 21, 36], state: 'Closed' });
    expect(service.ran).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    expect(service.relay.count('Add') + service.relay.count('Note')).toBeGreaterThan(8);
  });

  it('offers no reply sequence for a contract that is all one-way', async () => {
    await using service = await serve();
    expect(await service.play('oneWayOnly')).toBe('Closed');
    expect(service.ran).toEqual([1, 2, 3]);
    expect(service.relay.posts[0]?.body).not.toContain('Offer');
  });

  it('ends the session with a terminating operation', async () => {
    await using service = await serve();
    expect(await service.play('terminating')).toMatchObject({ total: 5, next: { type: 'InvalidOperationException' } });
    await service.released;
    expect(service.ran).toEqual([5]);
  });

  it('keeps an idle session alive', async () => {
    const asked = gate();
    await using service = await serve(() => {
      if (service.relay.count('AckRequested') === 3) asked.open();
      return 'pass';
    });
    await using peer = service.start('idle');
    await asked.opened;
    peer.write('go on');
    expect(await peer.read()).toEqual({ result: 3, state: 'Closed' });
  });

  it('releases its instance by aborting', async () => {
    await using service = await serve();
    await using peer = service.start('abort');
    await service.released;
    peer.write('released');
    expect(await peer.read()).toBe('released');
  });

  it('is told when the endpoint is full', async () => {
    await using service = await serve(undefined, { maxSessions: 1 });
    expect(await service.play('full')).toMatchObject({ result: { type: 'ServerTooBusyException' } });
  });
});
