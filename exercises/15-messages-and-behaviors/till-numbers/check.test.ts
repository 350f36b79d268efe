import { expect, vi } from 'vitest';
import {
  basicHttpBinding,
  type Client,
  type EndpointBehavior,
  messageHeader,
  messageInspector,
  netTcpBinding,
  string,
} from 'wcf-workshop';
import { afterCheck, check, closeAfterCheck, connect, errorFrom, guard } from 'wcf-workshop/testing';
import { AnsweredTill, IPrices, Till } from './contract.ts';
import { startHost } from './host.ts';
import { Prices } from './service.ts';

type PriceClient = Client<typeof IPrices>;

/** A client of each endpoint. */
async function openTills(...behaviors: EndpointBehavior[]): Promise<[PriceClient, PriceClient]> {
  closeAfterCheck(await startHost());
  return [
    connect(IPrices, basicHttpBinding(), 'http://localhost:8300/Prices', { behaviors }),
    connect(IPrices, netTcpBinding(), 'net.tcp://localhost:8301/Prices', { behaviors }),
  ];
}

const from = (till: number) => ({ headers: [Till.create(till)] });

/** Notes the till of each request, and the number on its reply. */
function pairing(pairs: string[]): EndpointBehavior {
  return messageInspector({
    afterReceiveReply: (reply, { request }) =>
      pairs.push(`${request && Till.read(request)} got ${AnsweredTill.read(reply)}`),
  });
}

check('a request with a Till header is served, on both endpoints', 2, async () => {
  for (const client of await openTills()) {
    expect(await client.GetCents({ item: 'milk' }, from(4)), 'the price of milk at till 4').toBe(119);
    expect(await client.CountItems({}, from(0)), 'the number of items at till 0').toBe(2);
  }
});

check('a request without it is refused before the operation runs', 2, async () => {
  const operation = vi.spyOn(Prices.prototype, 'CountItems');
  afterCheck(() => operation.mockRestore());
  for (const client of await openTills()) {
    const error = await errorFrom(client.CountItems(), 'CountItems without a Till header');
    expect(error.message, "the fault's reason").toBe('Which till is this?');
  }
  expect(operation.mock.calls.length, 'how often CountItems ran').toBe(0);
});

check("replies and faults carry the till's number", 2, async () => {
  const pairs: string[] = [];
  const [http, tcp] = await openTills(pairing(pairs));
  await http.CountItems({}, from(7));
  await tcp.CountItems({}, from(0));
  await errorFrom(http.GetCents({ item: 'caviar' }, from(9)), 'GetCents for caviar');
  expect(pairs, "each request's till, and the AnsweredTill of its reply").toEqual(['7 got 7', '0 got 0', '9 got 9']);
});

check('tills that call at once each get their own number', 1, async () => {
  const pairs: string[] = [];
  const [http, tcp] = await openTills(pairing(pairs));
  // The first call stays inside the operation until the second has been answered.
  const slow = vi.spyOn(Prices.prototype, 'GetCents');
  slow.mockImplementation((() => tcp.CountItems({}, from(2))) as never);
  afterCheck(() => slow.mockRestore());
  await http.GetCents({ item: 'bread' }, from(1));
  expect(pairs, "each request's till, and the AnsweredTill of its reply").toEqual(['2 got 2', '1 got 1']);
});

guard('an unknown mustUnderstand header is still refused', async () => {
  const currency = messageHeader('Currency', string, { mustUnderstand: true }).create('JPY');
  for (const client of await openTills()) {
    const call = client.CountItems({}, { headers: [Till.create(4), currency] });
    expect((await errorFrom(call, 'a call with an unknown header')).message).toContain('Currency');
  }
});
