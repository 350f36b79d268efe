import { int, operation, serviceContract, string } from 'wcf-workshop';

export const ISecureCalculator = serviceContract('ISecureCalculator', {
  Add: operation({ params: { a: int, b: int }, returns: int }),
  Divide: operation({ params: { a: int, b: int }, returns: int }),
  WhoAmI: operation({ returns: string }),
  CountCalculations: operation({ returns: int }),
});
