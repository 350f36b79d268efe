import { boolean, operation, serviceContract, string } from 'wcf-workshop';

export const IScoring = serviceContract('IScoring', {
  Goal: operation({ params: { forHome: boolean }, returns: string }),
});
