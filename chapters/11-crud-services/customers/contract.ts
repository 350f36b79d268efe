import {
  array,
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

export const Customer = dataContract(
  'Customer',
  {
    CustomerID: int,
    Name: nullable(string),
    Age: nullable(int),
    Birthday: nullable(dateTime),
    Income: nullable(decimal),
  },
  { clrNamespace: 'Shop' },
);
export type Customer = Infer<typeof Customer>;

export const CustomerLookup = dataContract(
  'CustomerLookup',
  { CustomerID: int, CustomerName: nullable(string) },
  { clrNamespace: 'Shop' },
);
export type CustomerLookup = Infer<typeof CustomerLookup>;

export const ICustomerService = serviceContract('ICustomerService', {
  GetCustomer: operation({
    params: { custID: int },
    returns: nullable(Customer),
  }),
  GetCustomers: operation({ returns: array(Customer) }),
  InsertCustomer: operation({ params: { cust: Customer }, returns: int }),
  UpdateCustomer: operation({ params: { cust: Customer } }),
  DeleteCustomer: operation({ params: { custID: int } }),
  GetCustomerLookups: operation({ returns: array(CustomerLookup) }),
});
