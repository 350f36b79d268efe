import { operation, serviceContract, string } from 'wcf-workshop';

export const IPrints = serviceContract('IPrints', {
  Print: operation({ params: { photo: string }, isOneWay: true }),
});
