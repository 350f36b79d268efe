import { double, operation, serviceContract, string } from 'wcf-workshop';

export const IRates = serviceContract('IRates', {
  GetRate: operation({ params: { currency: string }, returns: double }),
});
