import {
  dataContract,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const SeatTaken = dataContract(
  'SeatTaken',
  { Seat: string, Alternative: string },
  { clrNamespace: 'Cinema' },
);

export const IBoxOffice = serviceContract('IBoxOffice', {
  Book: operation({
    params: { seat: string },
    returns: string,
    faults: [SeatTaken],
  }),
});
