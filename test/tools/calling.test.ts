import { expect, onTestFinished, test } from 'vitest';
import { chooseTarget, JsonProxy, parseArguments } from '../../shared/tools/index.ts';
import { openShop } from './shop.ts';
import { importFrom, importText, schema, wrappers, wsdl } from './wsdl.ts';

async function call(name: string, json: string | object, endpointName?: string) {
  const service = await importFrom((await openShop()).http);
  const { endpoint, operation } = chooseTarget(service, name, { endpoint: endpointName });
  const proxy = new JsonProxy(endpoint);
  onTestFinished(() => proxy.close());
  return proxy.call(operation, parseArguments(typeof json === 'string' ? json : JSON.stringify(json)));
}

const book = { $type: 'Book', Name: 'Emma', Price: '1.50', Size: 'Large', Pages: 3 };
const order = {
  ...{ Id: '9007199254740993', Placed: '2026-12-20T09:30:00.1234567-03:30', Note: null, Extras: ['Gift'] },
  ...{ Items: [book], Stock: JSON.parse('{"__proto__": 1, "pens": 2}') },
};

test.each(['BasicHttpBinding_IShop', 'wsHttpBinding'])('values come back exactly through %s', async (endpoint) => {
  expect(JSON.stringify(await call('Echo', { order }, endpoint))).toContain('"Stock":{"__proto__":1,"pens":2}');
  expect(await call('Echo', { order }, endpoint)).toEqual({ result: order });
});

test.each([
  ['https', 'http', '', undefined],
  ['http', 'https', '', 'transport'],
  ['https', 'http', '<TransportBinding><HttpsToken/></TransportBinding>', 'transport'],
  ['https', 'http', '<BasicAuthentication/>', 'transport'],
])('an %s port called at an %s address, with the policy "%s", has the mode %s', async (from, to, policy, mode) => {
  const service = await importText(wsdl(schema(wrappers('Go')), ['Go'], { policy, address: `${from}://127.0.0.1:1/` }));
  const { endpoint } = chooseTarget(service, 'Go', { address: `${to}://127.0.0.1:2/` });
  expect(endpoint.binding.security?.mode).toBe(mode);
});

test('a JSON number keeps every digit, and members that are left out are empty', async () => {
  const { result } = await call('Echo', '{"order": {"Id": 9007199254740993, "Items": [{"Price": 0.10}]}}');
  expect(result).toMatchObject({ Id: '9007199254740993', Note: null, Items: [{ Name: '', Price: '0.10' }] });
});

const loop = { $id: '1', Name: 'all', Parent: { $ref: '1' } };

test.each([
  ['File', { category: loop }, loop],
  ['Split', { total: 7 }, { result: 3, rest: 1 }],
  ['Sign', { From: 'Ann', Text: 'Hi' }, { From: 'shop', Text: 'Hi, Ann' }],
  ['Raw', { body: '<a>1</a>' }, { action: null, body: expect.stringMatching(/^<a.*>1<\/a>$/) }],
  ['Any', { value: 1.5 }, 1.5],
  ['Any', { value: book }, book],
  ['Ping', {}, null],
  ['Add', { amount: 4 }, 4],
])('%s %j', async (name, args, result) => {
  expect(await call(name, args)).toEqual({ result });
});

test('a declared fault has its detail as JSON', async () => {
  const fault = { code: 'Sender', reason: 'No ink left', type: 'SoldOut', detail: { Name: 'ink' } };
  expect(await call('Buy', { name: 'ink' })).toEqual({ fault });
});

const item = (content: object) => ({ order: { Id: 1, Items: [content] } });

test.each([
  ['Splot', {}, 'Did you mean Split?'],
  ['Split', '{total: 1}', 'double quotes'],
  ['Split', '{“total”: 1}', 'curly quotes'],
  ['Split', [1], 'Give an object'],
  ['Split', { totl: 1 }, 'Did you mean total?'],
  ['Split', { total: 2 ** 31 }, 'to 2147483647'],
  ['Split', { total: 1.5 }, 'Split.total cannot be 1.5'],
  ['Split', { total: null }, 'not nullable'],
  ['Buy', { name: 5 }, 'text in quotes'],
  ['Echo', { order: {} }, 'Echo.order.Id is missing'],
  ['Echo', { order: { Id: 1, Placed: 'today' } }, '2026-12-20T09:30:00Z'],
  ['Echo', item({ Size: 'large' }), 'Did you mean Large?'],
  ['Echo', item({ $type: 'Bok' }), 'Did you mean Book?'],
  ['Echo', item({ Pages: 1 }), 'Add "$type": "Book"'],
])('%s %j is refused with advice', async (name, args, advice) => {
  const error = await call(name, args).catch((thrown) => thrown);
  expect(`${error.message} ${error.nextStep}`).toContain(advice);
  expect(error.exitStatus).toBe(2);
});
