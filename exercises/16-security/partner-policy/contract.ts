import { int, operation, serviceContract } from 'wcf-workshop';

export const IFreight = serviceContract('IFreight', {
  GetQuote: operation({ params: { kilograms: int }, returns: int }),
});
