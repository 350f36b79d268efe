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
import { afterCheck, check, closeAfterCheck, connect, errorFrom, Inbox, until } from 'wcf-workshop/testing';
import { Desk } from './desk.ts';
import { openOffice, openPortal, sendBills } from './hosts.ts';
import { type Ledger, openLedger } from './ledger.ts';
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
const IUsage = serviceContract(
  'IUsage',
  { Report: operation({ params: { ticket: int, wattHours: int }, isOneWay: true }) },
  names,
);

type Portal = Client<typeof IPortal>;

const address = 'https://localhost:8443/Portal';
const queue = 'net.msmq://localhost/private/bills';
const usageQueue = 'net.msmq://localhost/private/usage';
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
const debits = () => inLedger((ledger) => ledger.prepare('SELECT * FROM debits').raw().all() as unknown[][]);
const debited = () => debits().map(([ticket]) => ticket);

/** Uses a connection of its own, and so sees only what the office has saved. */
function inLedger<T>(use: (ledger: Ledger) => T): T {
  const ledger = openLedger();
  try {
    return use(ledger);
  } finally {
    ledger.close();
  }
}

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

async function bill(tickets: number[], card = 'K-1002', amount = '2.50'): Promise<void> {
  const bills = connect(IBills, netMsmqBinding(), queue);
  for (const ticket of tickets) await bills.Bill({ ticket, card, amount: Decimal.parse(amount) });
}

/** Opens the office, lets it empty the queue, and shuts it again. */
async function runOffice(desk = new Desk(), alsoDone = () => true): Promise<void> {
  const ledger = openLedger();
  afterCheck(() => void ledger.close());
  const hosts = closeAfterCheck(await openOffice(ledger, desk));
  const addresses = hosts.flatMap(({ endpoints }) => endpoints.map((endpoint) => endpoint.address.toLowerCase()));
  expect(addresses, "the addresses of the office's endpoints").toContain(queue);
  const hasStopped = () => hosts.some(({ state }) => state === 'faulted');
  await until(async () => hasStopped() || (await queueLength(queue)) === 0, 'the office to empty the queue');
  expect(hasStopped(), 'whether a bill that failed has stopped the office').toBe(false);
  await until(alsoDone, 'the clerk to be handed each bill that failed');
  for (const host of hosts) await host.close();
}

check('each person sees their own running tickets', 1, async () => {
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

check('the portal has one door', 1, async () => {
  const hosts = closeAfterCheck(await openPortal(new Station(), certificate));
  const doors = hosts
    .flatMap(({ endpoints }) => endpoints)
    .filter(({ contract }) => contract.name !== 'IMetadataExchange');
  expect(
    doors.map((door) => door.address.replace(/\/$/, '')),
    "the addresses of the portal's endpoints",
  ).toEqual([address]);
});

check('a driver stops their own charges and no others', 2, async () => {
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
  const other = signIn('K-1004', 'day shift');
  expect((await other.Stop({ ticket: 3 })).toNumber(), 'the amount when another attendant stops ticket 3').toBe(0.39);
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

check('a bill is on disk when its stop is done, with the office shut', 2, async () => {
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

check('a bill and its report are sent together or not at all', 2, async () => {
  const station = busyStation();
  await sendBills(station);
  const queued = async () => ({ bills: await queueLength(queue), reports: await queueLength(usageQueue) });
  await station.stop(2);
  expect(await queued(), 'the messages after one stop').toEqual({ bills: 1, reports: 1 });
  for (const [ticket, field] of [
    [1, 'wattHours'],
    [3, 'amount'],
  ] as const) {
    const what = `a charge whose ${field} is NaN, which cannot be sent`;
    Object.assign(station.charges[ticket - 1] ?? {}, { [field]: Number.NaN });
    await errorFrom(station.stop(ticket), `Stopping ${what},`);
    expect(await queued(), `the messages after one good stop and ${what}`).toEqual({ bills: 1, reports: 1 });
  }
  const reports = new Inbox<object>('a report');
  const supplier = closeAfterCheck(new ServiceHost({ Report: (report: object) => reports.put(report) }));
  supplier.addEndpoint(IUsage, netMsmqBinding(), usageQueue);
  await supplier.open();
  expect(await reports.next(), 'the report').toEqual({ ticket: 2, wattHours: 4_000 });
});

check('the office debits and mails the bills that waited for it', 2, async () => {
  const desk = new Desk();
  const mail = vi.spyOn(desk, 'mailReceipt');
  await bill([7, 4]);
  await runOffice(desk);
  expect(debited(), 'the tickets in the ledger').toEqual([7, 4]);
  expect(mail.mock.calls.flat(), 'the tickets whose receipts were mailed').toEqual([7, 4]);
});

check('the ledger gets any card and amount exactly as they were sent', 1, async () => {
  await bill([8]);
  await bill([9], "O'Brien's fleet", '1234567890123456.70');
  await runOffice();
  expect(debits(), 'the ticket, card and amount of each row').toEqual([
    [8, 'K-1002', '2.50'],
    [9, "O'Brien's fleet", '1234567890123456.70'],
  ]);
});

check('a bill that comes twice is debited once, even after a restart', 2, async () => {
  inLedger((ledger) => ledger.exec("INSERT INTO debits VALUES (10, 'K-1002', '2.50')"));
  await bill([11, 12, 11, 10]);
  await runOffice();
  expect(debited(), 'the tickets in the ledger, which had 10 before the office started').toEqual([10, 11, 12]);
});

check('a receipt that fails is tried again, with no second debit', 2, async () => {
  const desk = new Desk();
  const mail = vi.spyOn(desk, 'mailReceipt').mockRejectedValueOnce(new Error('The mail server is busy.'));
  await bill([21]);
  await runOffice(desk);
  expect(mail.mock.calls.length, 'the tries at the receipt, of which the first failed').toBe(2);
  expect(debited(), 'the tickets in the ledger').toEqual([21]);
});

check('a bill that fails three times goes to the clerk, and the rest go on', 2, async () => {
  const refuse = "SELECT RAISE(ABORT, 'That account is closed.')";
  inLedger((ledger) =>
    ledger.exec(`CREATE TRIGGER closed BEFORE INSERT ON debits WHEN NEW.ticket = 32 BEGIN ${refuse}; END`),
  );
  const desk = new Desk();
  const clerk = vi.spyOn(desk, 'handToClerk');
  const mail = vi.spyOn(desk, 'mailReceipt').mockImplementation(async (ticket) => {
    if (ticket === 31) throw new Error('There is no such mailbox.');
  });
  await bill([31, 32, 33]);
  await runOffice(desk, () => {
    const what = 'the tries at a receipt, when the mail for 31 and the debit for 32 always fail';
    expect(mail.mock.calls.flat(), what).toEqual([31, 31, 31, 33]);
    return clerk.mock.calls.length >= 2;
  });
  expect(clerk.mock.calls.flat(), 'the tickets handed to the clerk').toEqual([31, 32]);
  expect(debited(), 'the tickets in the ledger').toEqual([31, 33]);
});

check('a stop in the portal ends as one debit in the ledger', 1, async () => {
  await sendBills(await stationWithPortal());
  await attendant().Stop({ ticket: 3 });
  await driver().Stop({ ticket: 3 });
  await runOffice();
  expect(debits(), 'the ticket, card and amount of each row').toEqual([[3, 'K-1001', '0.39']]);
});
