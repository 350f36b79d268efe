import {
  dataContract,
  type Infer,
  nullable,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const Customer = dataContract(
  'Customer',
  { FirstName: nullable(string), LastName: nullable(string) },
  { clrNamespace: 'Greetings' },
);
export type Customer = Infer<typeof Customer>;

export const IHelloCustomer = serviceContract(
  'IHelloCustomer',
  {
    HelloFirstName: operation({
      params: { cust: Customer },
      returns: string,
    }),
    HelloFullName: operation({
      params: { cust: Customer },
      returns: string,
    }),
  },
  { namespace: 'http://example.org/hello/' },
);
