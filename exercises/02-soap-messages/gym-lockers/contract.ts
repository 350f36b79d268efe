import { int, operation, serviceContract, string } from 'wcf-workshop';

export const ILockers = serviceContract(
  'ILockers',
  {
    FindLocker: operation({ params: { memberNumber: int }, returns: int }),
    OpensAt: operation({ params: { day: string }, returns: string }),
  },
  { namespace: 'http://example.org/gym/' },
);
