import { operation, serviceContract, string } from 'wcf-workshop';

export const ICatalogue = serviceContract(
  'ICatalogue',
  { FindShelf: operation({ params: { title: string }, returns: string }) },
  { namespace: 'http://example.org/library/' },
);
