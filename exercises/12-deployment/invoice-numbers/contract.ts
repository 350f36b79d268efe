import { int, operation, serviceContract, string } from 'wcf-workshop';

export const IInvoices = serviceContract('IInvoices', {
  NextNumber: operation({ params: { shop: string }, returns: int }),
});
