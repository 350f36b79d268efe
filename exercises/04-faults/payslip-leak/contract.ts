import { int, operation, serviceContract } from 'wcf-workshop';

export const IPayslips = serviceContract('IPayslips', {
  GetNetPay: operation({ params: { year: int }, returns: int }),
  CountPayslips: operation({ params: { year: int }, returns: int }),
});
