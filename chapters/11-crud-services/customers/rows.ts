import { isUtf8 } from 'node:buffer';
import { DateTime, Decimal, FaultCode, FaultException } from 'wcf-workshop';
import type { Customer, CustomerLookup } from './contract.ts';

/** A customer as the table holds it. SQLite has no decimal and no date. */
export interface Row {
  id: number;
  name: string | null;
  age: number | null;
  birthday: string | null;
  income: string | null;
}

/**
 * What to select in place of `*`. Text comes as bytes, since another tool
 * may have stored some that is not UTF-8, and libsql would end the process.
 */
export const COLUMNS = `id, CAST(name AS BLOB) AS name, age,
  CAST(birthday AS BLOB) AS birthday, CAST(income AS BLOB) AS income`;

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

/** Takes what a `SELECT` of `COLUMNS` gave. */
export function toCustomer(selected: unknown): Customer {
  const row = withText(selected);
  try {
    return parse(row);
  } catch (error) {
    console.error(`Customer ${row.id}: ${(error as Error).message}`);
    throw new FaultException(
      `The stored birthday or income of customer ${row.id} cannot be read. Update that customer.`,
      { code: FaultCode.receiver() },
    );
  }
}

export function toLookup(selected: unknown): CustomerLookup {
  const { id, name } = withText(selected);
  return { CustomerID: id, CustomerName: name };
}

function parse(row: Row): Customer {
  return {
    CustomerID: row.id,
    Name: row.name,
    Age: row.age,
    Birthday: row.birthday === null ? null : DateTime.parse(row.birthday),
    Income: row.income === null ? null : Decimal.parse(row.income),
  };
}

type Bytes = ArrayBuffer | Uint8Array | null;

function withText(selected: unknown): Row {
  const row = selected as Pick<Row, 'id' | 'age'> &
    Record<'name' | 'birthday' | 'income', Bytes>;
  return {
    ...row,
    name: decode(row.name),
    birthday: decode(row.birthday),
    income: decode(row.income),
  };
}

/** Text that is not UTF-8 most likely comes from an older Windows tool. */
function decode(bytes: Bytes): string | null {
  if (bytes === null) return null;
  const buffer = Buffer.from(new Uint8Array(bytes));
  return isUtf8(buffer)
    ? buffer.toString()
    : new TextDecoder('windows-1252').decode(buffer);
}
