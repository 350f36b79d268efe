import { int, operation, serviceContract, string } from 'wcf-workshop';

export const IInspections = serviceContract('IInspections', {
  GetYearDue: operation({ params: { lift: string }, returns: int }),
});
