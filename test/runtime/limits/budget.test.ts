// With the smallest budget, whatever a full one could block must still get through.
import { describe, expect, test } from 'vitest';
import * as wcf from 'wcf-workshop';
import { temporary } from '../behaviour/lab.ts';
import { gate } from '../reliable/gate.ts';

const { int, operation, serviceContract, string } = wcf;
const IAsker = serviceContract('IAsker', { Ask: operation({ params: { text: string }, returns: string }) });
const IWorker = serviceContract(
  'IWorker',
  {
    Work: operation({ params: { text: string }, returns: int }),
    AskBack: operation({ params: { text: string }, returns: int }),
  },
  { callbackContract: IAsker },
);
class Worker {
  static behavior = { concurrencyMode: 'multiple' } as const;
  Work = ({ text }) => text.length;
  AskBack = async ({ text }, context) => (await context.getCallbackChannel(IAsker).Ask({ text })).length;
}

const options = { maxPendingMessagesTotalSize: 1, maxReceivedMessageSize: 12_000 };
const text = 'x'.repeat(10_000);

describe.each([
  wcf.wsDualHttpBinding({ ...options, reliableSession: { retryInterval: 20, maxRetryCount: 200 } }),
  wcf.netTcpBinding(options),
  wcf.netHttpBinding(options),
])('over $name', (binding) => {
  async function clients(count: number, maxConcurrentSessions: number, Ask = async (args) => args.text) {
    const host = temporary(
      new wcf.ServiceHost(Worker, {
        behaviors: [wcf.serviceThrottling({ maxConcurrentSessions, maxConcurrentCalls: 100 })],
      }),
    );
    const endpoint = host.addEndpoint(IWorker, binding, `${binding.scheme}://127.0.0.1:0/Worker`);
    await host.open();
    return Array.from({ length: count }, () =>
      temporary(wcf.createChannel(IWorker, binding, endpoint.address, { callback: { Ask } })),
    );
  }

  test('sessions that wait for a place do not block the one that has it', async () => {
    const [inside, ...waiting] = await clients(41, 1);
    await inside.Work({ text });
    for (const client of waiting) await client.open();
    const lengths = waiting.map((client) => client.Work({ text }).finally(() => client.close()));
    for (let call = 0; call < 5; call++) expect(await inside.AskBack({ text })).toBe(10_000);
    await inside.close();
    expect(await Promise.all(lengths)).toEqual(waiting.map(() => 10_000));
  });

  test('the replies to callbacks reach the calls that fill the budget', async () => {
    let asked = 0;
    const full = gate();
    const all = await clients(70, 70, async (args) => {
      if (++asked === 45) full.open();
      await full.opened;
      return args.text;
    });
    expect(await Promise.all(all.map((client) => client.AskBack({ text })))).toEqual(all.map(() => 10_000));
  });
});
