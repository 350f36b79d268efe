import type { Service } from 'wcf-workshop';
import { openAccount } from './accounts.ts';
import { type Customer, ICustomerService } from './contract.ts';

export class CustomerService implements Service<typeof ICustomerService> {
  static contracts = [ICustomerService];

  CreateNewCustomer({ c }: { c: Customer }): string {
    const account = openAccount({
      displayName: [c.LastName, c.FirstName].filter(Boolean).join(', '),
      contacts: [c.Email, c.Phone].filter((contact) => contact !== null),
      creditLimit: 500,
    });
    return account.id;
  }
}
