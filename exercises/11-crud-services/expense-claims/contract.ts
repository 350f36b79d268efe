import {
  boolean,
  dataContract,
  dateTime,
  decimal,
  type Infer,
  int,
  nullable,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const Claim = dataContract(
  'Claim',
  {
    ID: int,
    Employee: string,
    Amount: decimal,
    PaidOn: nullable(dateTime),
  },
  { clrNamespace: 'Accounts' },
);
export type Claim = Infer<typeof Claim>;

export const IExpenses = serviceContract('IExpenses', {
  Submit: operation({ params: { claim: Claim }, returns: int }),
  GetClaim: operation({ params: { id: int }, returns: nullable(Claim) }),
  MarkPaid: operation({
    params: { id: int, when: dateTime },
    returns: boolean,
  }),
  GetOwed: operation({ params: { employee: string }, returns: decimal }),
});
