import { int, operation, serviceContract } from 'wcf-workshop';

export const IVisitCounter = serviceContract('IVisitCounter', {
  Visit: operation({ returns: int }),
});
