import { describe, expect, it } from 'vitest';
import * as wcf from 'wcf-workshop';
import { dataContract, int, member, messageContract, nullable, operation, serviceContract, string } from 'wcf-workshop';
import { lacks, runScenario } from './harness/index.ts';

interface Node {
  Next: Node;
}
const inShop = { namespace: 'urn:shop' };
const Node: wcf.DataContract<Node> = dataContract('Node', () => ({ Next: Node }), { ...inShop, isReference: true });
const Coupon = dataContract('Coupon', { Percent: int }, inShop);
const Letter = messageContract(
  'Letter',
  {
    headers: { Stamp: member(string, { mustUnderstand: true, namespace: 'urn:post' }) },
    body: { Address: member(string, { order: 1 }), Pages: wcf.base64Binary },
  },
  { wrapperName: 'Parcel', wrapperNamespace: 'urn:post' },
);
const Receipt = messageContract(
  'Receipt',
  { headers: { Number: int }, body: { Summary: string } },
  { isWrapped: false },
);

const IBase = serviceContract('IBase', { Ping: operation({ returns: string }) }, { namespace: 'urn:base' });
const IBare = serviceContract('IBare', { Twice: operation({ params: { n: int }, returns: int }) }, { namespace: '' });
const sides = { left: nullable(string), right: nullable(string) };
const IShop = serviceContract(
  'Shop',
  {
    Divide: operation({ params: { a: int, b: int }, returns: int, out: { remainder: int } }),
    Swap: operation({ params: sides, out: sides }),
    Add: operation({ name: 'AddWhole', params: { a: int, b: int }, returns: int }),
    Negate: operation({ params: { n: int }, returns: int }),
    OwnAction: operation({ action: 'urn:ask', returns: string }),
    OwnActions: operation({ action: 'urn:ask-again', replyAction: 'urn:answer', returns: string }),
    Greet: operation({
      params: { name: member(string, { name: 'Who' }) },
      returns: member(string, { name: 'Greeting' }),
    }),
    Older: operation({ params: { added: int, kept: string }, returns: string }),
    Loops: operation({ params: { first: Node, second: Node }, returns: wcf.boolean }),
    Double: operation({ params: { coupon: wcf.anyType }, returns: wcf.anyType, knownTypes: [Coupon] }),
    Post: operation({ request: Letter, reply: Receipt }),
    Nothing: operation(),
    Note: operation({ params: { text: string }, isOneWay: true }),
  },
  { namespace: 'http://example.test/shöp/v1', extends: [IBase, IBare] },
);

const shop = (calls: string[]): wcf.Service<typeof IShop> => ({
  Ping: () => 'pong',
  Twice: ({ n }) => 2 * n,
  Divide: ({ a, b }) => ({ result: Math.trunc(a / b), remainder: a % b }),
  Swap: ({ left, right }) => ({ left: right, right: left }),
  Add: ({ a, b }) => a + b,
  Negate: async ({ n }) => -n,
  OwnAction: () => 'asked',
  OwnActions: () => 'answered',
  Greet: ({ name }) => `Hello, ${name}`,
  Older: ({ added, kept }) => `${added} ${kept}`,
  Loops: ({ first, second }) => first.Next === first && second.Next === second && first !== second,
  Double: ({ coupon }) => Coupon.is(coupon) && Coupon.create({ Percent: 2 * coupon.Percent }),
  Post: ({ Stamp, Address, Pages }) => ({ Number: 9, Summary: `${Stamp} ${Address} ${Pages}` }),
  Nothing: () => void calls.push('nothing'),
  Note: ({ text }) => void calls.push(text),
});

describe.skipIf(lacks('dotnet'))("Microsoft's client calls an operation of every shape", () => {
  it.each([
    ['basicHttp', wcf.basicHttpBinding],
    ['wsHttp', wcf.wsHttpBinding],
  ])('on %s', async (name, binding) => {
    const calls: string[] = [];
    await using host = new wcf.ServiceHost(shop(calls));
    const endpoint = host.addEndpoint(IShop, binding(), 'http://localhost:0/Shop.svc');
    await host.open();
    expect(await runScenario('Contracts', [name, endpoint.address])).toEqual({
      inherited: 'pong',
      noNamespace: 8,
      divided: [3, 2],
      swapped: [null, 'L'],
      renamed: 5,
      awaited: -6,
      actions: ['asked', 'answered'],
      greeting: 'Hello, Ada',
      versions: '0 kept',
      loops: true,
      coupon: { Percent: 20 },
      receipt: { Number: 9, Summary: '1st Home 1,2' },
    });
    expect(calls).toEqual(['one way', 'nothing']);
  });
});
