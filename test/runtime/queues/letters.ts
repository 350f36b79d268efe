import { operation, serviceContract, string } from '../../../shared/runtime/index.ts';

export const ILetters = serviceContract('ILetters', {
  Post: operation({ params: { text: string }, isOneWay: true }),
});
