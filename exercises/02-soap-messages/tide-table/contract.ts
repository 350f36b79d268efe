import {
  double,
  int,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const ITides = serviceContract('ITides', {
  Depth: operation({ params: { place: string }, returns: int }),
});
