import { operation, serviceContract, string } from 'wcf-workshop';

export const IPostcodes = serviceContract('IPostcodes', {
  GetTown: operation({ params: { postcode: string }, returns: string }),
});
