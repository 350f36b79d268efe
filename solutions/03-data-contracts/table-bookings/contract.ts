import {
  dataContract,
  type Infer,
  int,
  member,
  nullable,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const Booking = dataContract(
  'Booking',
  {
    Name: string,
    Guests: member(int, { name: 'Pax' }),
    // Since version 2. Null when the old app is calling.
    Minutes: member(nullable(int), { order: 2 }),
  },
  { namespace: 'http://example.org/tables/' },
);
export type Booking = Infer<typeof Booking>;

export const ITables = serviceContract('ITables', {
  Book: operation({ params: { booking: Booking }, returns: Booking }),
});
