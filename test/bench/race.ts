import { deepStrictEqual } from 'node:assert';
import type { XmlElement } from '../../shared/runtime/xml/element.ts';
import { parseXml } from '../../shared/runtime/xml/text-reader.ts';
import type { Comparison } from './harness.ts';
import { callsPerSecond, type Exchange, hasWrk, post } from './load.ts';
import { type Addresses, startProgram, startSoapCore } from './peers.ts';

const PEERS = ['node-soap', 'SoapCore', 'the bare echo'] as const;
type Peer = (typeof PEERS)[number];

export interface Race {
  readonly name: string;
  readonly operation: string;
  /** The XML inside the request's wrapper. */
  readonly parameters: string;
  /** The texts that a right reply holds, in order. */
  readonly result: readonly string[];
  /** The least that our rate may be, as a multiple of each peer's. */
  readonly atLeast: Partial<Record<Peer, number>>;
}

/** .NET compiles hot code a second time, and needs these seconds to reach its full speed. */
const WARM_UP = { SoapCore: 15, others: 5 };
/** A shared machine flips between a fast and a slow state, and the median of a few turns would pick one by chance. */
const ROUNDS = 21;

/** Puts the same load on our host and on each peer, in turn, and compares the mean rates. */
export async function* race(work: Race): AsyncIterable<Comparison> {
  await using soapCore = startSoapCore();
  await using ours = startProgram('our-host');
  const own = await ours.read<Addresses>();
  await using nodeSoap = startProgram('node-soap-host', `${own.http}?singleWsdl`);
  await using bare = startProgram('bare-host');
  if (!soapCore) console.log('  SoapCore is left out: the .NET SDK is not installed.');
  if (!hasWrk) console.log('  The load comes from Node, which may hold back the faster hosts: wrk is not installed.');

  const hosts = {
    ours: own,
    'node-soap': await nodeSoap.read<Addresses>(),
    SoapCore: await soapCore?.read<Addresses>(),
    'the bare echo': await bare.read<Addresses>(),
  };
  const runners = new Map<string, { exchange: Exchange; rates: number[] }>();
  for (const [name, addresses] of Object.entries(hosts)) {
    if (!addresses) continue;
    const exchange = await firstExchange(work, addresses.http, name === 'the bare echo');
    await run(exchange, name === 'SoapCore' ? WARM_UP.SoapCore : WARM_UP.others);
    runners.set(name, { exchange, rates: [] });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { exchange, rates } of runners.values()) rates.push(await run(exchange, 1));
  }

  const rateOf = (name: string): number => (runners.get(name)?.rates ?? []).reduce((sum, rate) => sum + rate) / ROUNDS;
  for (const peer of PEERS.filter((name) => runners.has(name))) {
    const atLeast = work.atLeast[peer];
    const figures = { ours: rateOf('ours'), baseline: rateOf(peer), unit: 'calls/s' };
    yield { name: `${work.name}, against ${peer}`, ...figures, target: atLeast ? { atLeast } : undefined };
  }
}

/** A last call waits for the host to finish what the load left behind, which would take time from the next host. */
async function run(exchange: Exchange, seconds: number): Promise<number> {
  const rate = await callsPerSecond(exchange, seconds);
  await post(exchange);
  return rate;
}

/** Makes one call and reads its reply closely. Every later reply must have the same bytes. */
async function firstExchange(
  { operation, parameters, result }: Race,
  address: string,
  isEcho: boolean,
): Promise<Exchange> {
  const wrapper = `<${operation} xmlns="http://tempuri.org/">${parameters}</${operation}>`;
  const body = Buffer.from(
    `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>${wrapper}</s:Body></s:Envelope>`,
  );
  const request = { address, soapAction: `"http://tempuri.org/IBench/${operation}"`, body };
  const reply = await post(request);
  if (isEcho) deepStrictEqual(reply, body);
  else deepStrictEqual(textsOf(parseXml(reply.toString())), result);
  return { ...request, reply };
}

function textsOf({ children, text }: XmlElement): string[] {
  return children.length > 0 ? children.flatMap(textsOf) : [text].filter(Boolean);
}
