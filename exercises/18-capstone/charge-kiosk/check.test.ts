import { expect } from 'vitest';
import {
  array,
  basicHttpBinding,
  boolean,
  type Client,
  type DataContract,
  type DataType,
  dataContract,
  decimal,
  enumeration,
  FaultException,
  int,
  isFault,
  netTcpBinding,
  nullable,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';
import {
  answering,
  captureOutput,
  check,
  closeAfterCheck,
  connect,
  errorFrom,
  readMetadata,
  recordMessages,
} from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { startHost } from './host.ts';

// The contract as the kiosk's maker wrote it from the brief.
const names = { namespace: 'http://kestrel.example/charging' };
const Plug = enumeration('Plug', ['Type2', 'Ccs'], names);
const Problem = enumeration('Problem', ['Unknown', 'Busy'], names);
const Charger = dataContract('Charger', { Id: string, Plug, PricePerKwh: decimal, IsFree: boolean }, names);
const Receipt = dataContract('Receipt', { Ticket: int, ChargerId: string, WattHours: int, Amount: decimal }, names);
const ChargerFault = dataContract('ChargerFault', { ChargerId: string, Problem }, names);
const CardFault = dataContract('CardFault', { Card: string }, names);
const TicketFault = dataContract('TicketFault', { Ticket: int }, names);
const IKiosk = serviceContract(
  'IKiosk',
  {
    GetChargers: operation({ returns: array(Charger) }),
    FindFree: operation({ params: { plug: Plug }, returns: nullable(Charger) }),
    StartCharge: operation({
      params: { chargerId: string, card: string },
      returns: int,
      faults: [ChargerFault, CardFault],
    }),
    StopCharge: operation({ params: { ticket: int, wattHours: int }, returns: Receipt, faults: [TicketFault] }),
  },
  names,
);

type Kiosk = Client<typeof IKiosk>;

const address = 'http://localhost:8000/Kiosk';
const office = (): Kiosk => connect(IKiosk, netTcpBinding(), 'net.tcp://localhost:8080/Kiosk');
const start = (kiosk: Kiosk, chargerId: string, card = 'K-1001') => kiosk.StartCharge({ chargerId, card });
const busyAt = async (kiosk: Kiosk) => (await kiosk.GetChargers()).filter(({ IsFree }) => !IsFree).map(({ Id }) => Id);

async function openKiosk(): Promise<Kiosk> {
  closeAfterCheck(await startHost());
  return connect(IKiosk, basicHttpBinding(), address);
}

async function stop(kiosk: Kiosk, ticket: number, wattHours: number) {
  const receipt = await kiosk.StopCharge({ ticket, wattHours });
  return { ...receipt, Amount: receipt.Amount.toNumber() };
}

async function expectFault<T>(call: Promise<unknown>, what: string, type: DataContract<T>, detail: T): Promise<void> {
  const error = await errorFrom(call, what);
  expect(isFault(error, type) ? error.detail : String(error), `${what} should give a ${type.name}`).toEqual(detail);
}

async function expectCode(call: Promise<unknown>, what: string, code: string): Promise<void> {
  const error = await errorFrom(call, what);
  const found = error instanceof FaultException && error.code.has(code) ? code : String(error);
  expect(found, `${what} should give a fault with this code`).toBe(code);
}

/** The name of a member's type, looking through lists and nulls. */
function memberType(type: DataType | undefined, name: string): string | undefined {
  if (type?.kind === 'nullable') return memberType(type.inner, name);
  if (type?.kind === 'array') return memberType(type.item, name);
  return type?.kind === 'contract' ? type.members.find((member) => member.name === name)?.type.name : undefined;
}

check('the kiosk can list the chargers', 2, async () => {
  const listed = await (await openKiosk()).GetChargers();
  const cause = 'A Charger with another name or namespace is not seen';
  expect(listed.length, `the number of chargers that the kiosk could read. ${cause}`).toBe(4);
  expect(
    listed.map(({ Id, Plug, PricePerKwh, IsFree }) => [Id, Plug, PricePerKwh.toNumber(), IsFree]),
    'the Id, Plug, PricePerKwh and IsFree of each Charger',
  ).toEqual([
    ['A1', 'Type2', 0.39, true],
    ['A2', 'Type2', 0.35, true],
    ['B1', 'Ccs', 0.59, true],
    ['B2', 'Ccs', 0.65, true],
  ]);
});

check('a charge gets the next ticket and takes its charger', 2, async () => {
  const kiosk = await openKiosk();
  expect([await start(kiosk, 'B2'), await start(kiosk, 'A1')], 'the first two tickets').toEqual([1, 2]);
  expect(await busyAt(kiosk), 'the chargers in use').toEqual(['A1', 'B2']);
});

check('FindFree gives the cheapest free charger, or null', 2, async () => {
  const kiosk = await openKiosk();
  expect((await kiosk.FindFree({ plug: 'Type2' }))?.Id, 'the cheapest Type2').toBe('A2');
  await start(kiosk, 'A2');
  expect((await kiosk.FindFree({ plug: 'Type2' }))?.Id, 'the cheapest Type2 with A2 in use').toBe('A1');
  await start(kiosk, 'A1');
  expect(await kiosk.FindFree({ plug: 'Type2' }), 'the result with both in use').toBeNull();
  expect((await kiosk.FindFree({ plug: 'Ccs' }))?.Id, 'the cheapest Ccs').toBe('B1');
});

check('stopping gives a receipt and frees the charger', 2, async () => {
  const kiosk = await openKiosk();
  for (const id of ['A1', 'B1', 'B2']) await start(kiosk, id);
  expect(await stop(kiosk, 2, 41_234)).toEqual({ Ticket: 2, ChargerId: 'B1', WattHours: 41_234, Amount: 24.33 });
  expect(await stop(kiosk, 1, 7_777)).toEqual({ Ticket: 1, ChargerId: 'A1', WattHours: 7_777, Amount: 3.03 });
  expect(await busyAt(kiosk), 'the chargers still in use').toEqual(['B2']);
  expect((await stop(kiosk, 3, 0)).Amount, 'the amount for a reading of 0').toBe(0);
  expect(await start(kiosk, 'A1'), 'the ticket after three finished charges').toBe(4);
});

check('exactly half a cent goes to the even cent', 1, async () => {
  const kiosk = await openKiosk();
  for (const [wattHours, exact, rounded] of [
    [100, '0.035', 0.04],
    [300, '0.105', 0.1],
    [2_900, '1.015', 1.02],
    [10_700, '3.745', 3.74],
  ] as const) {
    const { Amount } = await stop(kiosk, await start(kiosk, 'A2'), wattHours);
    expect(Amount, `the amount for ${wattHours} watt-hours on A2, which is ${exact} before rounding`).toBe(rounded);
  }
});

check('stopping again repeats the receipt and changes nothing', 2, async () => {
  const kiosk = await openKiosk();
  const first = await stop(kiosk, await start(kiosk, 'A1'), 5_000);
  await start(kiosk, 'A1', 'K-1002');
  expect(await stop(kiosk, first.Ticket, 9_000), 'the second receipt for one ticket').toEqual(first);
  expect(await busyAt(kiosk), 'the chargers in use, as the next driver is on A1').toEqual(['A1']);
});

check('an unknown or busy charger is a ChargerFault', 2, async () => {
  const kiosk = await openKiosk();
  await start(kiosk, 'B1');
  await expectFault(start(kiosk, 'Z9'), 'Starting Z9', ChargerFault, { ChargerId: 'Z9', Problem: 'Unknown' });
  await expectFault(start(kiosk, 'B1'), 'Starting B1 twice', ChargerFault, { ChargerId: 'B1', Problem: 'Busy' });
  expect(await start(kiosk, 'A1'), 'the ticket after one charge and two refusals').toBe(2);
});

check('a bad card is a CardFault, and takes no charger or ticket', 1, async () => {
  const kiosk = await openKiosk();
  for (const Card of ['K-0000', 'library card']) {
    await expectFault(start(kiosk, 'A1', Card), `Paying with ${Card}`, CardFault, { Card });
  }
  expect(await start(kiosk, 'A1'), 'the first ticket').toBe(1);
});

check('a bad ticket or reading is refused, and the charge goes on', 2, async () => {
  const kiosk = await openKiosk();
  const ticket = await start(kiosk, 'A2');
  for (const Ticket of [0, 2])
    await expectFault(stop(kiosk, Ticket, 100), `Stopping ticket ${Ticket}`, TicketFault, { Ticket });
  await expectCode(stop(kiosk, ticket, -1), 'A reading of -1', 'BadReading');
  expect(await busyAt(kiosk), 'the chargers in use').toEqual(['A2']);
});

check('the office and the kiosk see the same car park', 2, async () => {
  const kiosk = await openKiosk();
  const ticket = await start(kiosk, 'B2');
  expect(await busyAt(office()), 'the chargers that the office sees in use').toEqual(['B2']);
  await stop(office(), ticket, 1_000);
  expect(await busyAt(kiosk), 'the chargers that the kiosk then sees in use').toEqual([]);
});

check('of several drivers who ask at once, one gets the charger', 1, async () => {
  const kiosk = await openKiosk();
  const cards = ['K-1001', 'K-1002', 'K-1003', 'K-1004'];
  await Promise.all(cards.map(() => kiosk.GetChargers()));
  const outcomes = await Promise.allSettled(cards.map((card) => start(kiosk, 'A1', card)));
  expect(outcomes.filter(({ status }) => status === 'fulfilled').length, 'the number of tickets for A1').toBe(1);
});

check('a bureau that is down costs no secret and no connection', 2, async () => {
  await openKiosk();
  const { replies } = recordMessages();
  const desk = office();
  await expectCode(start(desk, 'A1', 'K-5000'), 'Paying while the bureau is down', 'TryLater');
  expect(
    replies.some(({ xml }) => xml.includes('7f3a9c')),
    'whether a reply holds the account key',
  ).toBe(false);
  expect(await start(desk, 'A1'), 'the first ticket, on the same channel').toBe(1);
});

check('the WSDL has the faults, and exact money', 2, async () => {
  await openKiosk();
  const operations = (await readMetadata(`${address}?wsdl`)).contracts.flatMap((contract) => contract.operations);
  const find = (wanted: string) => operations.find(({ name }) => name === wanted);
  const faultsOf = (name: string) => find(name)?.faults.map(({ detail }) => detail.name);
  const resultOf = (name: string) => find(name)?.reply?.parts[0]?.type;
  expect(faultsOf('StartCharge') ?? [], 'the faults of StartCharge').toContain('ChargerFault');
  expect(faultsOf('StartCharge') ?? [], 'the faults of StartCharge').toContain('CardFault');
  expect(faultsOf('StopCharge') ?? [], 'the faults of StopCharge').toContain('TicketFault');
  expect(memberType(resultOf('GetChargers'), 'PricePerKwh'), 'the type of PricePerKwh').toBe('decimal');
  expect(memberType(resultOf('StopCharge'), 'Amount'), 'the type of Amount').toBe('decimal');
});

check('the test drive prints the receipt or the refusal', 2, async () => {
  const kiosk = await openKiosk();
  const drive = (...answers: string[]) => captureOutput(() => runClient(answering(...answers)));
  await start(kiosk, 'A2');
  expect(await drive('B1', 'K-1500')).toContain('Ticket 2: 5.90');
  expect(await drive('A2', 'K-1500')).toContain('A2: Busy');
  expect(await drive('C7', 'K-1500')).toContain('C7: Unknown');
  expect(await drive('B2', 'K-2500')).toContain('K-2500: refused');
});
