import {
  dataContract,
  decimal,
  type Infer,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const Payment = dataContract(
  'Payment',
  { Amount: decimal },
  { clrNamespace: 'Till', knownTypes: () => [CardPayment, VoucherPayment] },
);
export type Payment = Infer<typeof Payment>;

export const CardPayment = dataContract(
  'CardPayment',
  { LastDigits: string },
  { clrNamespace: 'Till', base: Payment },
);

export const VoucherPayment = dataContract(
  'VoucherPayment',
  { Code: string },
  { clrNamespace: 'Till', base: Payment },
);

export const ITill = serviceContract('ITill', {
  Pay: operation({ params: { payment: Payment }, returns: string }),
});
