import { expect } from 'vitest';
import {
  basicHttpBinding,
  dataContract,
  int,
  member,
  nullable,
  operation,
  serviceContract,
  string,
  type XmlElement,
} from 'wcf-workshop';
import { check, connect, guard, hostService, recordMessages } from 'wcf-workshop/testing';
import { Booking, ITables } from './contract.ts';
import { Tables } from './service.ts';
import { ITablesV1 } from './version-1.ts';

const BookingV2 = dataContract(
  'Booking',
  { Name: string, Pax: int, Minutes: member(nullable(int), { order: 2 }) },
  { namespace: 'http://example.org/tables/' },
);
const ITablesV2 = serviceContract('ITables', {
  Book: operation({ params: { booking: BookingV2 }, returns: BookingV2 }),
});

/** The elements of the booking that the old app is sent back. */
async function replyToOldApp(): Promise<XmlElement[]> {
  const { replies } = recordMessages();
  const { address } = await hostService(Tables, ITables);
  await connect(ITablesV1, basicHttpBinding(), address).Book({ booking: { Name: 'Noor', Pax: 4 } });
  return replies[0]?.envelope?.child('Body')?.children[0]?.children[0]?.children ?? [];
}

check('Pax is called Guests in the code, and Pax on the wire', 2, () => {
  const guests = Booking.members.find(({ key }) => key === 'Guests');
  if (!guests) expect.unreachable('Booking, in contract.ts, has no member called Guests yet.');
  expect(guests.name, 'the name of Guests on the wire').toBe('Pax');
});

check("the old app's bookings last 90 minutes", 2, async () => {
  const minutes = (await replyToOldApp()).find(({ name }) => name === 'Minutes');
  expect(minutes?.text, 'the Minutes element in the reply to the old app').toBe('90');
});

check("the new app's minutes are kept, 0 included", 2, async () => {
  const { address } = await hostService(Tables, ITables);
  const app = connect(ITablesV2, basicHttpBinding(), address);
  for (const Minutes of [45, 150, 0]) {
    const booking = { Name: 'Ivo', Pax: 2, Minutes };
    expect(await app.Book({ booking }), `the reply to a booking of ${Minutes} minutes`).toEqual(booking);
  }
});

check('Minutes is written after the old members', 2, async () => {
  const names = (await replyToOldApp()).map(({ name }) => name);
  expect(names, 'the order of the elements in the reply').toEqual(['Name', 'Pax', 'Minutes']);
});

guard('the old app still books a table', async () => {
  const { address } = await hostService(Tables, ITables);
  const app = connect(ITablesV1, basicHttpBinding(), address);
  for (const booking of [
    { Name: 'Noor', Pax: 4 },
    { Name: 'Sam', Pax: 11 },
  ]) {
    expect(await app.Book({ booking }), 'what the old app reads in the reply').toEqual(booking);
  }
});
