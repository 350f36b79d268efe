import type { Service } from 'wcf-workshop';
import { type Customer, IHelloCustomer } from './contract.ts';

export class HelloCustomer implements Service<typeof IHelloCustomer> {
  static contracts = [IHelloCustomer];

  HelloFirstName({ cust }: { cust: Customer }): string {
    return greet(cust.FirstName);
  }

  HelloFullName({ cust }: { cust: Customer }): string {
    return greet(cust.FirstName, cust.LastName);
  }
}

/** A name may be null or empty, and is then left out. */
function greet(...names: (string | null)[]): string {
  return ['Hello', ...names.filter(Boolean)].join(' ');
}
