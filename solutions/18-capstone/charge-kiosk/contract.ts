import {
  array,
  boolean,
  dataContract,
  decimal,
  enumeration,
  type Infer,
  int,
  nullable,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const namespace = 'http://kestrel.example/charging';

export const Plug = enumeration('Plug', ['Type2', 'Ccs'], { namespace });

export const Charger = dataContract(
  'Charger',
  { Id: string, Plug, PricePerKwh: decimal, IsFree: boolean },
  { namespace },
);
export type Charger = Infer<typeof Charger>;

export const Receipt = dataContract(
  'Receipt',
  { Ticket: int, ChargerId: string, WattHours: int, Amount: decimal },
  { namespace },
);
export type Receipt = Infer<typeof Receipt>;

const Problem = enumeration('Problem', ['Unknown', 'Busy'], { namespace });

export const ChargerFault = dataContract(
  'ChargerFault',
  { ChargerId: string, Problem },
  { namespace },
);

export const CardFault = dataContract(
  'CardFault',
  { Card: string },
  { namespace },
);

export const TicketFault = dataContract(
  'TicketFault',
  { Ticket: int },
  { namespace },
);

export const IKiosk = serviceContract(
  'IKiosk',
  {
    GetChargers: operation({ returns: array(Charger) }),
    FindFree: operation({
      params: { plug: Plug },
      returns: nullable(Charger),
    }),
    StartCharge: operation({
      params: { chargerId: string, card: string },
      returns: int,
      faults: [ChargerFault, CardFault],
    }),
    StopCharge: operation({
      params: { ticket: int, wattHours: int },
      returns: Receipt,
      faults: [TicketFault],
    }),
  },
  { namespace },
);
