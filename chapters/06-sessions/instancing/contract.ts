import { int, operation, serviceContract } from 'wcf-workshop';

export const ICounter = serviceContract('ICounter', {
  Next: operation({ returns: int }),
});
