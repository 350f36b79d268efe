import { int, operation, serviceContract, string } from 'wcf-workshop';

export const ITextService = serviceContract('ITextService', {
  CountWords: operation({ params: { text: string }, returns: int }),
  CountOccurrences: operation({
    params: { text: string, pattern: string },
    returns: int,
  }),
});
