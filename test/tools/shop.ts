// A service with a little of everything, for the tools to be tried on.
import { onTestFinished } from 'vitest';
import * as wcf from 'wcf-workshop';

const { array, dataContract, decimal, dictionary, int, long, member, nullable, operation, string } = wcf;

const Size = wcf.enumeration('Size', ['Small', 'Large']);
const Extras = wcf.flags('Extras', ['Gift', 'Express']);
const Item = dataContract('Item', { Name: string, Price: decimal, Size }, { knownTypes: () => [Book] });
const Book = dataContract('Book', { Pages: int }, { base: Item, namespace: 'urn:books' });
const Order = dataContract('Order', {
  Id: member(long, { isRequired: true }),
  Placed: wcf.dateTime,
  Note: nullable(string),
  Items: array(Item),
  Stock: dictionary(string, int),
  Extras,
});
const Category = dataContract('Category', () => ({ Name: string, Parent: nullable(Category) }), { isReference: true });
const SoldOut = dataContract('SoldOut', { Name: string });
const Note = wcf.messageContract('Note', { headers: { From: string }, body: { Text: string } });

export const IShop = wcf.serviceContract(
  'IShop',
  {
    Echo: operation({ params: { order: Order }, returns: Order }),
    File: operation({ params: { category: Category }, returns: Category }),
    Buy: operation({ params: { name: string }, faults: [SoldOut] }),
    Split: operation({ params: { total: int }, returns: int, out: { rest: int } }),
    Sign: operation({ request: Note, reply: Note }),
    Raw: operation({ request: wcf.untypedMessage, reply: wcf.untypedMessage }),
    Any: operation({ params: { value: wcf.anyType }, returns: wcf.anyType, knownTypes: [Book] }),
    Ping: operation({ isOneWay: true }),
  },
  { namespace: 'urn:shop' },
);

const ITillEvents = wcf.serviceContract('ITillEvents', { Rang: operation({ params: { total: int }, isOneWay: true }) });
export const ITill = wcf.serviceContract(
  'ITill',
  { Add: operation({ params: { amount: int }, returns: int }), Crash: operation() },
  { sessionMode: 'required', callbackContract: ITillEvents },
);

class Shop {
  #total = 0;
  Echo = ({ order }) => order;
  File = ({ category }) => category;
  Buy({ name }) {
    throw new wcf.FaultException(`No ${name} left`, { type: SoldOut, detail: { Name: name } });
  }
  Split = ({ total }) => ({ result: Math.floor(total / 2), rest: total % 2 });
  Sign = ({ From, Text }) => ({ From: 'shop', Text: `${Text}, ${From}` });
  Raw = ({ body }) => new wcf.Message({ body });
  Any = ({ value }) => value;
  Ping() {}
  async Add({ amount }, context) {
    this.#total += amount;
    await context.getCallbackChannel(ITillEvents).Rang({ total: this.#total });
    return this.#total;
  }
  Crash() {
    throw new Error('broken');
  }
}

/** Hosts the shop until the test ends: IShop on basicHttp and wsHttp, ITill on netTcp, and mex on both transports. */
export async function openShop({ httpGetEnabled = true } = {}) {
  const host = new wcf.ServiceHost(Shop, {
    baseAddresses: ['http://127.0.0.1:0/shop', 'net.tcp://127.0.0.1:0/shop'],
    behaviors: [wcf.serviceMetadata({ httpGetEnabled })],
  });
  const http = host.addEndpoint(IShop, wcf.basicHttpBinding(), '');
  host.addEndpoint(IShop, wcf.wsHttpBinding(), 'ws');
  const tcp = host.addEndpoint(ITill, wcf.netTcpBinding(), '');
  host.addEndpoint(wcf.IMetadataExchange, wcf.mexHttpBinding(), 'mex');
  host.addEndpoint(wcf.IMetadataExchange, wcf.mexTcpBinding(), 'mex');
  await host.open();
  onTestFinished(() => host.abort());
  return { host, http: http.address, tcp: tcp.address };
}
