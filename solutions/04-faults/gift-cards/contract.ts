import {
  dataContract,
  int,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const UnknownCard = dataContract(
  'UnknownCard',
  { Card: string },
  { clrNamespace: 'GiftCards' },
);

export const LowBalance = dataContract(
  'LowBalance',
  { Balance: int, Shortfall: int },
  { clrNamespace: 'GiftCards' },
);

export const IGiftCards = serviceContract('IGiftCards', {
  Spend: operation({
    params: { card: string, cents: int },
    returns: int,
    faults: [UnknownCard, LowBalance],
  }),
});
