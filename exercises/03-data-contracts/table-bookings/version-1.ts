import {
  dataContract,
  int,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

const Booking = dataContract(
  'Booking',
  { Name: string, Pax: int },
  { namespace: 'http://example.org/tables/' },
);

/** The contract that the old app was built with. */
export const ITablesV1 = serviceContract('ITables', {
  Book: operation({ params: { booking: Booking }, returns: Booking }),
});
