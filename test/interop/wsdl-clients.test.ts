import { fileURLToPath } from 'node:url';
import { BasicAuthSecurity, createClientAsync } from 'soap';
import { describe, expect, it } from 'vitest';
import { parseXml } from 'wcf-workshop';
import { lacks, PeerProcess, serveSample } from './harness/index.ts';

const ada = { FirstName: 'Ada', LastName: 'Lovelace' };
const guid = expect.stringMatching(/^[\da-f]{8}-[\da-f]{4}-/);
const reading = {
  Reading: [
    { Celsius: 21.5, Sensor: 'hall' },
    { Celsius: -3, Sensor: 'roof' },
  ],
};
const lamp = { ProductCategoryID: 101, ProductID: 0, ProductName: 'Lamp & <shade>', ProductPrice: '19.90' };
const venus = { Age: 36, Birthday: '1974-08-22T00:00:00', CustomerID: 0, Income: '56000', Name: 'Venus' };
const mathFault = { fault: '{http://schemas.datacontract.org/2004/07/Calculator}MathFault' };

/** A sample, a call, and what comes back. Each has an HTTP endpoint with text messages and no session. */
const CALLS = [
  ['calculator-basic', 'Add', { a: 2, b: 3 }, 5],
  [
    'starter',
    'GetDataUsingDataContract',
    { composite: { BoolValue: true, StringValue: 'Hi' } },
    { BoolValue: true, StringValue: 'HiSuffix' },
  ],
  ['hello-customer', 'HelloFullName', { cust: ada }, 'Hello Ada Lovelace'],
  ['customer-intake', 'CreateNewCustomer', { c: { Email: 'ada@example.org', ...ada } }, guid],
  ['calculator-faults', 'Divide', { a: 1, b: 0 }, mathFault],
  ['calculator', 'Divide', { a: -7, b: 2 }, -3],
  ['stopwatch', 'Echo', { readings: reading }, reading],
  ['instancing', 'Next', {}, 1],
  ['slow-calls', 'Cook', { dish: 'soup', milliseconds: 0 }, expect.stringContaining('soup')],
  [
    'products',
    'AddProduct',
    { prod: lamp },
    expect.objectContaining({ ProductName: lamp.ProductName, ProductCategoryID: 101 }),
  ],
  ['door-lock', 'Unlock', { door: 'front', pin: '4711' }, true],
  ['hello-proxy', 'HelloFirstName', { cust: ada }, 'Hello Ada'],
  ['visits', 'Visit', {}, expect.any(Number)],
  ['products-web', 'RemoveProduct', { ID: 999 }, false],
  ['customers', 'InsertCustomer', { cust: venus }, expect.any(Number)],
];

async function portsOf(wsdl, pattern) {
  const { children } = parseXml(await (await fetch(wsdl)).text()).child('service');
  const ports = children.map((port) => port.attribute('name')).filter((name) => pattern.test(name));
  expect(ports).not.toEqual([]);
  return ports;
}

async function callWithZeep(wsdl, ports, operation, args, login = []) {
  const script = fileURLToPath(new URL('zeep/call.py', import.meta.url));
  await using zeep = new PeerProcess('/usr/bin/python3', [
    script,
    wsdl,
    JSON.stringify(ports),
    operation,
    JSON.stringify(args),
    ...login,
  ]);
  return await zeep.read();
}

async function callWithNodeSoap(wsdl, port, operation, args, login = []) {
  const client = await createClientAsync(wsdl, { disableCache: true, wsdl_options: { proxy: false } });
  if (login.length > 0) client.setSecurity(new BasicAuthSecurity(...login));
  const [service] = Object.keys(client.describe());
  return new Promise((resolve, reject) => {
    const done = (error, result) => {
      if (!error) return resolve(result[`${operation}Result`]);
      if (!error.body?.includes('detail')) return reject(error);
      const [detail] = parseXml(error.body).child('Body').child('Fault').child('detail', '').children;
      resolve({ fault: `{${detail.namespace}}${detail.name}` });
    };
    client[service][port][operation](args, done, { proxy: false });
  });
}

describe.skipIf(lacks('zeep'))('zeep and node-soap, knowing only the WSDL, call', () => {
  it.each(CALLS)('%s', async (name, operation, args, expected) => {
    await using sample = await serveSample(name);
    const documents = [sample.wsdl, sample.wsdl.replace('?wsdl', '?singleWsdl')];

    // zeep gives a list without its wrapper.
    const ports = await portsOf(sample.wsdl, /^(Basic|WS)HttpBinding/);
    for (const wsdl of documents) {
      const results = await callWithZeep(wsdl, ports, operation, args);
      expect(results).toEqual(ports.map(() => expected.Reading ?? expected));
    }

    // node-soap has no WS-Addressing, so it calls basicHttp alone.
    const [port] = await portsOf(sample.wsdl, /^BasicHttpBinding/);
    for (const wsdl of documents) expect(await callWithNodeSoap(wsdl, port, operation, args)).toEqual(expected);
  });

  it('secure-calculator, with a Basic login', async () => {
    await using sample = await serveSample('secure-calculator');
    const call = ['Add', { a: 2, b: 3 }, ['ada', 'analytical-engine']];
    expect(await callWithZeep(sample.wsdl, ['cleartext'], ...call)).toEqual([5]);
    expect(await callWithNodeSoap(sample.wsdl, 'cleartext', ...call)).toBe(5);
  });
});
