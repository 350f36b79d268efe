import {
  double,
  int,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const ITides = serviceContract(
  'ITideTable',
  {
    GetDepth: operation({
      params: { berth: string, hourOfDay: int },
      returns: double,
    }),
  },
  { namespace: 'http://example.org/harbour/2019' },
);
