import { operation, serviceContract, string } from 'wcf-workshop';

export const IGreeter = serviceContract('IGreeter', {
  Greet: operation({ params: { name: string }, returns: string }),
});
