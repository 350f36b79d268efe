import { int, operation, serviceContract } from 'wcf-workshop';

export const IBeans = serviceContract('IBeans', {
  GetQuote: operation({ params: { kilograms: int }, returns: int }),
});
