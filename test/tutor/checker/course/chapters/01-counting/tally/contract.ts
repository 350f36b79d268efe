import { int, operation, serviceContract, string } from 'wcf-workshop';

export const ITally = serviceContract('ITally', {
  Length: operation({ params: { word: string }, returns: int }),
});

export const address = 'http://localhost:8000/Tally';
