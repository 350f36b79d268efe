import { int, operation, serviceContract } from 'wcf-workshop';

export const ICalculator = serviceContract('ICalculator', {
  Add: operation({ params: { a: int, b: int }, returns: int }),
  Subtract: operation({ params: { a: int, b: int }, returns: int }),
  Multiply: operation({ params: { a: int, b: int }, returns: int }),
  Divide: operation({ params: { a: int, b: int }, returns: int }),
});
