import {
  dataContract,
  int,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const Member = dataContract(
  'Member',
  { Name: string, Password: string, TaxNumber: string },
  { clrNamespace: 'Pensions' },
);

export const IPensions = serviceContract('IPensions', {
  Forecast: operation({
    params: { member: Member, age: int },
    returns: int,
  }),
});
