import { operation, serviceContract, string } from 'wcf-workshop';

export const ILab = serviceContract('ILab', {
  GetResult: operation({ params: { sample: string }, returns: string }),
});
