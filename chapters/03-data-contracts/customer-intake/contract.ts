import {
  dataContract,
  guid,
  type Infer,
  nullable,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const Customer = dataContract(
  'Customer',
  {
    FirstName: nullable(string),
    LastName: nullable(string),
    Email: nullable(string),
    Phone: nullable(string),
  },
  { clrNamespace: 'Intake' },
);
export type Customer = Infer<typeof Customer>;

export const ICustomerService = serviceContract('ICustomerService', {
  CreateNewCustomer: operation({ params: { c: Customer }, returns: guid }),
});
