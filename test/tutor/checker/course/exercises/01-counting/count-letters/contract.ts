import { int, operation, serviceContract, string } from 'wcf-workshop';

export const ICounter = serviceContract('ICounter', {
  Count: operation({ params: { text: string, letter: string }, returns: int }),
});
