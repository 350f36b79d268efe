import {
  array,
  dataContract,
  decimal,
  int,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const namespace = 'http://kestrel.example/charging';

export const NotYours = dataContract(
  'NotYours',
  { Ticket: int },
  { namespace },
);

export const IPortal = serviceContract(
  'IPortal',
  {
    MyTickets: operation({ returns: array(int) }),
    Stop: operation({
      params: { ticket: int },
      returns: decimal,
      faults: [NotYours],
    }),
    SetPrice: operation({ params: { chargerId: string, price: decimal } }),
  },
  { namespace },
);

export const IBills = serviceContract(
  'IBills',
  {
    Bill: operation({
      params: { ticket: int, card: string, amount: decimal },
      isOneWay: true,
    }),
  },
  { namespace },
);

export const IUsage = serviceContract(
  'IUsage',
  {
    Report: operation({
      params: { ticket: int, wattHours: int },
      isOneWay: true,
    }),
  },
  { namespace },
);
