import {
  dataContract,
  type Infer,
  int,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const Booking = dataContract(
  'Booking',
  { Name: string, Pax: int },
  { namespace: 'http://example.org/tables/' },
);
export type Booking = Infer<typeof Booking>;

export const ITables = serviceContract('ITables', {
  Book: operation({ params: { booking: Booking }, returns: Booking }),
});
