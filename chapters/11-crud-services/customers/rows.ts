import { DateTime, Decimal, FaultException } from 'wcf-workshop';
import type { Customer } from './contract.ts';

/** A customer as the table holds it. SQLite has no decimal and no date. */
export interface Row {
  id: number;
  name: string | null;
  age: number | null;
  birthday: string | null;
  income: string | null;
}

export function toRow(customer: Customer): Row {
  if (/[\0\p{Surrogate}]/u.test(customer.Name ?? '')) {
    throw new FaultException(
      'Name holds U+0000 or half of a surrogate pair, which the database would not give back. Remove it.',
    );
  }
  return {
    id: customer.CustomerID,
    name: customer.Name,
    age: customer.Age,
    birthday: customer.Birthday?.toString() ?? null,
    income: customer.Income?.toString() ?? null,
  };
}

export function toCustomer(row: Row): Customer {
  return {
    CustomerID: row.id,
    Name: row.name,
    Age: row.age,
    Birthday: row.birthday === null ? null : DateTime.parse(row.birthday),
    Income: row.income === null ? null : Decimal.parse(row.income),
  };
}
