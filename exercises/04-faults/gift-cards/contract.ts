import {
  dataContract,
  int,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const IGiftCards = serviceContract('IGiftCards', {
  Spend: operation({ params: { card: string, cents: int }, returns: int }),
});
