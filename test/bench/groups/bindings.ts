import { deepStrictEqual, strictEqual } from 'node:assert';
import {
  array,
  type Binding,
  basicHttpBinding,
  type Client,
  createChannel,
  dataContract,
  type Infer,
  int,
  netTcpBinding,
  operation,
  ServiceHost,
  serviceContract,
  string,
} from '../../../shared/runtime/index.ts';
import { type Comparison, timeInTurns } from '../harness.ts';

const Person = dataContract('Person', { Name: string, Mark: int }, { clrNamespace: 'Awards' });
type People = Infer<typeof Person>[];

const IBench = serviceContract('IBench', {
  Add: operation({ params: { a: int, b: int }, returns: int }),
  Echo: operation({ params: { people: array(Person) }, returns: array(Person) }),
});

class Bench {
  Add({ a, b }: { a: number; b: number }): number {
    return a + b;
  }
  Echo({ people }: { people: People }): People {
    return people;
  }
}

const roomy = { maxReceivedMessageSize: 1_000_000 };
const people = Array.from({ length: 1000 }, (_, index) => ({ Name: `Person ${index}`, Mark: index % 101 }));

type Call = (client: Client<typeof IBench>) => Promise<void>;
const add: Call = async (client) => strictEqual(await client.Add({ a: 2, b: 3 }), 5);
const echo: Call = async (client) => deepStrictEqual((await client.Echo({ people }))[999], people[999]);

const WORK = [
  { name: 'Add(2, 3)', call: add, calls: 500, atLeast: 2 },
  { name: 'Echo of 1,000 Person records', call: echo, calls: 10, atLeast: 1.5 },
];

/** One call after another, with our client and our host in this process, so that the cost of both counts. */
export default async function* bindings(): AsyncIterable<Comparison> {
  await using host = new ServiceHost(Bench, { baseAddresses: ['http://localhost:0/', 'net.tcp://localhost:0/'] });
  for (const binding of [basicHttpBinding(roomy), netTcpBinding(roomy)]) host.addEndpoint(IBench, binding);
  await host.open();
  const connect = (binding: Binding): Client<typeof IBench> =>
    createChannel(IBench, binding, host.baseAddresses.find((base) => base.startsWith(binding.scheme)) ?? '');
  await using http = connect(basicHttpBinding(roomy));
  await using tcp = connect(netTcpBinding(roomy));

  for (const { name, call, calls, atLeast } of WORK) {
    const repeat = async (client: Client<typeof IBench>): Promise<void> => {
      for (let count = 0; count < calls; count++) await call(client);
    };
    const times = await timeInTurns(21, { http: () => repeat(http), tcp: () => repeat(tcp) });
    const [ours, baseline] = [(1000 * calls) / times.tcp, (1000 * calls) / times.http];
    yield { name: `${name}, netTcp against basicHttp`, ours, baseline, unit: 'calls/s', target: { atLeast } };
  }
}
