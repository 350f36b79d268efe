import { expect, vi } from 'vitest';
import {
  array,
  basicHttpBinding,
  type Client,
  createDevelopmentCertificate,
  Decimal,
  dataContract,
  decimal,
  FaultException,
  int,
  isFault,
  netMsmqBinding,
  operation,
  queueLength,
  ServiceHost,
  serviceContract,
  string,
} from 'wcf-workshop';
import { check, closeAfterCheck, connect, errorFrom, Inbox, until } from 'wcf-workshop/testing';
import { openOffice, openPortal, sendBills } from './hosts.ts';
import { Ledger } from './ledger.ts';
import { Station } from './station.ts';

// The contracts as another team would write them from the brief.
const names = { namespace: 'http://kestrel.example/charging' };
const NotYours = dataContract('NotYours', { Ticket: int }, names);
const IPortal = serviceContract(
  'IPortal',
  {
    MyTickets: operation({ returns: array(int) }),
    Stop: operation({ params: { ticket: int }, returns: decimal, faults: [NotYours] }),
    SetPrice: operation({ params: { chargerId: string, price: decimal } }),
  },
  names,
);
const IBills = serviceContract(
  'IBills',
  { Bill: operation({ params: { ticket: int, card: string, amount: decimal }, isOneWay: true }) },
  names,
);

type Portal = Client<typeof IPortal>;

const address = 'https://localhost:8443/Portal';
const queue = 'net.msmq://localhost/private/bills';
const certificate = await createDevelopmentCertificate();
const binding = basicHttpBinding({
  security: { mode: 'transportWithMessageCredential', message: { clientCredentialType: 'userName' } },
});

const signIn = (userName: string, password: string): Portal =>
  connect(IPortal, binding, address, { credentials: { userName, password, trustedCertificate: certificate.cert } });
const driver = () => signIn('K-1001', 'red estate');
const attendant = () => signIn('K-1900', 'night shift');
const manager = () => signIn('K-1901', 'big desk');
const setPrice = (portal: Portal, chargerId: string, price: string) =>
  portal.SetPrice({ chargerId, price: Decimal.parse(price) });
const runningAt = ({ charges }: Station) => charges.filter(({ isRunning }) => isRunning).map(({ ticket }) => ticket);
const pricesAt = ({ bays }: Station) => bays.map(({ price }) => price.toNumber());
const debitsIn = ({ debits }: Ledger) => debits.map(({ ticket, card, amount }) => [ticket, card, amount.toNumber()]);
const debitedIn = ({ debits }: Ledger) => debits.map(({ ticket }) => ticket);

/** Tickets 1 and 3 are K-1001's, for 5.90 and 0.39. Ticket 2 is K-1002's, for 1.40. */
function busyStation(): Station {
  const station = new Station();
  station.record(station.start('B1', 'K-1001'), 10_000);
  station.record(station.start('A2', 'K-1002'), 4_000);
  station.record(station.start('A1', 'K-1001'), 1_000);
  return station;
}

async function stationWithPortal(): Promise<Station> {
  const station = busyStation();
  closeAfterCheck(await openPortal(station, certificate));
  return station;
}

async function expectError(call: Promise<unknown>, what: string, name: string): Promise<void> {
  const error = await errorFrom(call, what);
  expect(error.name === name ? name : String(error), `${what} should fail with this error`).toBe(name);
}

async function expectNotYours(portal: Portal, Ticket: number, what: string): Promise<void> {
  const error = await errorFrom(portal.Stop({ ticket: Ticket }), what);
  expect(isFault(error, NotYours) ? error.detail : String(error), `${what} should give the fault NotYours`).toEqual({
    Ticket,
  });
}

/** Queues a bill of 2.50 for each ticket. */
async function bill(...tickets: number[]): Promise<void> {
  const bills = connect(IBills, netMsmqBinding(), queue);
  for (const ticket of tickets) await bills.Bill({ ticket, card: 'K-1002', amount: Decimal.parse('2.50') });
}

/** Opens the office, lets it empty the queue, and shuts it again. */
async function runOffice(ledger: Ledger, alsoDone = () => true): Promise<void> {
  const hosts = closeAfterCheck(await openOffice(ledger));
  const addresses = hosts.flatMap(({ endpoints }) => endpoints.map((endpoint) => endpoint.address.toLowerCase()));
  expect(addresses, "the addresses of the office's endpoints").toContain(queue);
  const hasStopped = () => hosts.some(({ state }) => state === 'faulted');
  await until(async () => hasStopped() || (await queueLength(queue)) === 0, 'the office to empty the queue');
  expect(hasStopped(), 'whether a bill that failed has stopped the office').toBe(false);
  await until(alsoDone, 'the clerk to be handed the bill that failed');
  for (const host of hosts) await host.close();
}

check('each person sees their own running tickets', 2, async () => {
  const station = await stationWithPortal();
  expect(await driver().MyTickets(), "K-1001's tickets").toEqual([1, 3]);
  expect(await signIn('K-1002', 'old camper').MyTickets(), "K-1002's tickets").toEqual([2]);
  expect(await attendant().MyTickets(), "the attendant's own tickets").toEqual([]);
  await station.stop(1);
  expect(await driver().MyTickets(), "K-1001's tickets after ticket 1 has stopped").toEqual([3]);
});

check('a wrong password, an unknown card and a blocked card are refused', 2, async () => {
  await stationWithPortal();
  const refused = 'MessageSecurityException';
  await driver().MyTickets();
  await expectError(signIn('K-1001', 'old camper').MyTickets(), "Using another driver's password", refused);
  await expectError(signIn('K-1777', 'red estate').MyTickets(), 'Using a card that is not on the list', refused);
  await expectError(signIn('K-1003', 'lost wallet').MyTickets(), 'Using a blocked card', refused);
});

check('the portal has one door, and declares its fault', 1, async () => {
  const hosts = closeAfterCheck(await openPortal(new Station(), certificate));
  const doors = hosts
    .flatMap(({ endpoints }) => endpoints)
    .filter(({ contract }) => contract.name !== 'IMetadataExchange');
  expect(
    doors.map((door) => door.address.replace(/\/$/, '')),
    "the addresses of the portal's endpoints",
  ).toEqual([address]);
  const stop = doors[0]?.contract.operations.find(({ name }) => name === 'Stop');
  expect(stop?.faults.map(({ detail }) => detail.name) ?? [], 'the faults that Stop declares').toContain('NotYours');
});

check('a driver stops their own charges and no others', 3, async () => {
  const station = await stationWithPortal();
  const portal = driver();
  expect((await portal.Stop({ ticket: 1 })).toNumber(), 'the amount for ticket 1').toBe(5.9);
  expect((await portal.Stop({ ticket: 1 })).toNumber(), 'the amount when it is stopped again').toBe(5.9);
  await expectNotYours(portal, 2, "Stopping another driver's charge");
  await expectNotYours(portal, 99, 'Stopping a ticket that does not exist');
  expect(runningAt(station), 'the tickets still running').toEqual([2, 3]);
});

check('an attendant stops any charge, and a manager does not', 2, async () => {
  const station = await stationWithPortal();
  expect((await attendant().Stop({ ticket: 2 })).toNumber(), 'the amount for ticket 2').toBe(1.4);
  await expectNotYours(attendant(), 99, 'Stopping an unknown ticket as an attendant');
  await expectNotYours(manager(), 1, "Stopping a driver's charge as a manager");
  expect(runningAt(station), 'the tickets still running').toEqual([1, 3]);
});

check('only a manager sets a price', 2, async () => {
  const station = await stationWithPortal();
  await setPrice(manager(), 'B2', '0.71');
  await expectError(setPrice(driver(), 'A1', '0.01'), 'Setting a price as a driver', 'SecurityAccessDeniedException');
  await expectError(
    setPrice(attendant(), 'A2', '9'),
    'Setting a price as an attendant',
    'SecurityAccessDeniedException',
  );
  expect(pricesAt(station), 'the four prices').toEqual([0.39, 0.35, 0.59, 0.71]);
});

check('a price that makes no sense is refused', 1, async () => {
  const station = await stationWithPortal();
  for (const [id, price] of [
    ['A1', '0'],
    ['B1', '-0.10'],
    ['Z9', '0.50'],
  ] as const) {
    const what = `Setting ${id} to ${price}`;
    const error = await errorFrom(setPrice(manager(), id, price), what);
    const found = error instanceof FaultException && error.code.has('BadPrice') ? 'BadPrice' : String(error);
    expect(found, `${what} should give a fault with this code`).toBe('BadPrice');
  }
  expect(pricesAt(station), 'the four prices').toEqual([0.39, 0.35, 0.59, 0.65]);
});

check('a bill is on disk when its stop is done, with the office shut', 3, async () => {
  const station = busyStation();
  await sendBills(station);
  await station.stop(2);
  expect(await queueLength(queue), 'the bills in the queue after one stop').toBe(1);
  await station.stop(1);
  const bills = new Inbox<unknown[]>('a bill');
  const host = closeAfterCheck(
    new ServiceHost({
      Bill: ({ ticket, card, amount }: { ticket: number; card: string; amount: Decimal }) =>
        bills.put([ticket, card, amount.toNumber()]),
    }),
  );
  host.addEndpoint(IBills, netMsmqBinding(), queue);
  await host.open();
  expect(await bills.next(), 'the ticket, card and amount of the first bill').toEqual([2, 'K-1002', 1.4]);
  expect(await bills.next(), 'the ticket, card and amount of the second').toEqual([1, 'K-1001', 5.9]);
});

check('the office debits and mails the bills that waited for it', 2, async () => {
  const ledger = new Ledger();
  const mail = vi.spyOn(ledger, 'mailReceipt');
  await bill(7, 4);
  await runOffice(ledger);
  expect(debitsIn(ledger), 'the ticket, card and amount of each debit').toEqual([
    [7, 'K-1002', 2.5],
    [4, 'K-1002', 2.5],
  ]);
  expect(mail.mock.calls.flat(), 'the tickets whose receipts were mailed').toEqual([7, 4]);
});

check('a bill that comes twice is debited once, even after a restart', 2, async () => {
  const ledger = new Ledger();
  await bill(11, 12, 11);
  await runOffice(ledger);
  expect(debitedIn(ledger), 'the tickets debited').toEqual([11, 12]);
  await bill(12, 13);
  await runOffice(ledger);
  expect(debitedIn(ledger), 'the tickets debited after a restart').toEqual([11, 12, 13]);
});

check('a receipt that fails is tried again, with no second debit', 2, async () => {
  const ledger = new Ledger();
  const mail = vi.spyOn(ledger, 'mailReceipt').mockRejectedValueOnce(new Error('The mail server is busy.'));
  await bill(21);
  await runOffice(ledger);
  expect(mail.mock.calls.length, 'the tries at the receipt, of which the first failed').toBe(2);
  expect(debitedIn(ledger), 'the tickets debited').toEqual([21]);
});

check('a bill that fails three times goes to the clerk, and the rest go on', 2, async () => {
  const ledger = new Ledger();
  const clerk = vi.spyOn(ledger, 'handToClerk');
  const debit = vi.spyOn(ledger, 'debit').mockImplementation((ticket, card, amount) => {
    if (ticket === 31) throw new Error('That account is closed.');
    ledger.debits.push({ ticket, card, amount });
  });
  await bill(31, 32);
  await runOffice(ledger, () => clerk.mock.calls.length > 0);
  expect(debit.mock.calls.filter(([ticket]) => ticket === 31).length, 'the tries at the bill that fails').toBe(3);
  expect(clerk.mock.calls.flat(), 'the tickets handed to the clerk').toEqual([31]);
  expect(debitedIn(ledger), 'the tickets debited').toEqual([32]);
});

check('a stop in the portal ends as one debit in the ledger', 1, async () => {
  const [station, ledger] = [await stationWithPortal(), new Ledger()];
  await sendBills(station);
  await attendant().Stop({ ticket: 3 });
  await driver().Stop({ ticket: 3 });
  await runOffice(ledger);
  expect(debitsIn(ledger), 'the ticket, card and amount of each debit').toEqual([[3, 'K-1001', 0.39]]);
});
