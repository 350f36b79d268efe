import { int, operation, serviceContract, string } from 'wcf-workshop';

export const IDocks = serviceContract('IDocks', {
  FreeBikes: operation({ params: { station: string }, returns: int }),
});
