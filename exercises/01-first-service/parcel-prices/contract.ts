import {
  boolean,
  int,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const IParcels = serviceContract('IParcels', {
  DeliversTo: operation({ params: { country: string }, returns: boolean }),
  GetPrice: operation({
    params: { country: string, grams: int },
    returns: int,
  }),
});
