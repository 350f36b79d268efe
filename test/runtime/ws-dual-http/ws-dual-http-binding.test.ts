import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  AddressAlreadyInUseException,
  type Binding,
  type ContractProxy,
  createChannel,
  int,
  type MessageEvent,
  type OperationContext,
  observeMessages,
  operation,
  ServiceHost,
  serviceContract,
  wsDualHttpBinding,
} from '../../../shared/runtime/index.ts';
import { inTurn, MISHAPS, startRelay } from '../reliable/relay.ts';
import { action, envelope, postSoap, RM } from '../ws-http/soap12.ts';

const IWatcher = serviceContract('IWatcher', {
  Tick: operation({ params: { n: int }, isOneWay: true }),
  Double: operation({ params: { n: int }, returns: int }),
});
const ITicker = serviceContract(
  'ITicker',
  {
    Burst: operation({ params: { count: int }, isOneWay: true }),
    Ask: operation({ params: { n: int }, returns: int }),
  },
  { callbackContract: IWatcher },
);
const upTo = (count: number) => Array.from({ length: count }, (_, n) => n);

async function startTicker(binding: Binding = wsDualHttpBinding()) {
  const watchers: ContractProxy<typeof IWatcher>[] = [];
  class Ticker {
    static behavior = { concurrencyMode: 'reentrant' } as const;
    Burst({ count }: { count: number }, context: OperationContext) {
      for (const n of upTo(count)) void context.getCallbackChannel(IWatcher).Tick({ n });
    }
    async Ask({ n }: { n: number }, context: OperationContext) {
      watchers.push(context.getCallbackChannel(IWatcher));
      return 1 + (await context.getCallbackChannel(IWatcher).Double({ n }));
    }
  }
  const host = new ServiceHost(Ticker);
  const endpoint = host.addEndpoint(ITicker, binding, 'http://localhost:0/ticker');
  await host.open();
  const { address } = endpoint;
  const join = (own = binding, via?: string) => {
    const ticks: number[] = [];
    const callback = { Tick: ({ n }: { n: number }) => void ticks.push(n), Double: ({ n }: { n: number }) => 2 * n };
    return { ticks, client: createChannel(ITicker, own, address, { callback, via }) };
  };
  return { address, join, watchers, [Symbol.asyncDispose]: () => host.close() };
}

test('every message is a POST of its own, answered with 202', async () => {
  await using ticker = await startTicker(wsDualHttpBinding({ reliableSession: { retryInterval: 60_000 } }));
  const events: MessageEvent[] = [];
  const stop = observeMessages((event) => events.push(event));
  const { client } = ticker.join();
  expect(await client.Ask({ n: 4 })).toBe(9);
  await client.close();
  stop();
  const postedBy = (who: string) =>
    events
      .filter(({ side, direction, message }) => side === who && direction === 'sent' && message)
      .map(({ message }) => message?.action?.split('/').at(-1))
      .filter((name) => name !== 'SequenceAcknowledgement');
  expect(postedBy('client')).toEqual(['CreateSequence', 'Ask', 'DoubleResponse', 'LastMessage', 'TerminateSequence']);
  expect(postedBy('service')).toEqual([
    'CreateSequenceResponse',
    'Double',
    'AskResponse',
    'LastMessage',
    'TerminateSequence',
  ]);
  const statuses = events.map(({ http }) => http?.line).filter((line) => !line?.startsWith('POST'));
  expect(new Set(statuses)).toEqual(new Set(['202 Accepted']));
});

test('callbacks that the service did not await all arrive before the session closes', async () => {
  await using ticker = await startTicker();
  const { client, ticks } = ticker.join();
  await client.Burst({ count: 50 });
  await client.close();
  expect(ticks).toEqual(upTo(50));
});

test('callbacks run once and in order, whatever the network does in either direction', async () => {
  await using ticker = await startTicker(
    wsDualHttpBinding({ reliableSession: { retryInterval: 25, maxRetryCount: 1000 } }),
  );
  const mishaps = fc.array(fc.constantFrom(...MISHAPS), { maxLength: 50, size: 'max' });
  const property = fc.asyncProperty(fc.nat(15), mishaps, async (count, plan) => {
    await using relay = await startRelay(ticker.address, inTurn(plan));
    const { client, ticks } = ticker.join(undefined, relay.via);
    await client.Burst({ count });
    expect(await client.Ask({ n: count })).toBe(2 * count + 1);
    await client.close();
    expect(ticks).toEqual(upTo(count));
    expect(relay.posts.filter(({ isToClient }) => isToClient).length).toBeGreaterThan(count);
  });
  await fc.assert(property, { seed: 2005, numRuns: 10 });
}, 60_000);

test('clients share one clientBaseAddress, each at a path of its own', async () => {
  await using ticker = await startTicker();
  const clientBaseAddress = new URL('/clients', ticker.address).href;
  const addresses = new Set<string | undefined>();
  const stop = observeMessages(
    ({ message }) => message?.action === `${RM}/CreateSequence` && addresses.add(message.replyTo),
  );
  await using first = ticker.join(wsDualHttpBinding({ clientBaseAddress })).client;
  await using second = ticker.join(wsDualHttpBinding({ clientBaseAddress })).client;
  expect(await Promise.all([first.Ask({ n: 1 }), second.Ask({ n: 2 })])).toEqual([3, 5]);
  stop();
  expect([...addresses].map((address) => address?.startsWith(`${clientBaseAddress}/`))).toEqual([true, true]);
});

test('a clientBaseAddress that is in use, or is not HTTP, is explained', async () => {
  await using ticker = await startTicker();
  await using taken = await startRelay(ticker.address, () => 'pass');
  const { client } = ticker.join(wsDualHttpBinding({ clientBaseAddress: taken.via }));
  await expect(client.open()).rejects.toThrow(AddressAlreadyInUseException);
  expect(() => wsDualHttpBinding({ clientBaseAddress: 'net.tcp://localhost/' })).toThrow(/must start with http/);
});

test('a client that the service cannot reach is told so', async () => {
  await using ticker = await startTicker();
  const nowhere = `<a:Address>${new URL('/nobody', ticker.address)}</a:Address>`;
  const { codes, text } = await postSoap(
    ticker.address,
    envelope(
      `${action(`${RM}/CreateSequence`)}<a:MessageID>urn:test:1</a:MessageID><a:ReplyTo>${nowhere}</a:ReplyTo>`,
      `<r:CreateSequence><r:AcksTo>${nowhere}</r:AcksTo><r:Offer><r:Identifier>urn:test:2</r:Identifier></r:Offer></r:CreateSequence>`,
    ),
  );
  expect(codes).toContain(`${RM}#CreateSequenceRefused`);
  expect(text).toContain('Set clientBaseAddress');
});

test('a callback to a client that has vanished fails, and costs no other client anything', async () => {
  await using ticker = await startTicker(wsDualHttpBinding({ reliableSession: { retryInterval: 20 } }));
  const relay = await startRelay(ticker.address, () => 'pass');
  const gone = ticker.join(undefined, relay.via).client;
  await using other = ticker.join().client;
  await gone.Ask({ n: 1 });
  await relay[Symbol.asyncDispose]();
  gone.abort();
  await expect(ticker.watchers[0]?.Double({ n: 1 })).rejects.toThrow(/Nothing is listening/);
  expect(await other.Ask({ n: 2 })).toBe(5);
});
