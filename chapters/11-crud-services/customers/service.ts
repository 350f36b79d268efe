import type { Service } from 'wcf-workshop';
import { databasePath } from './config.ts';
import {
  type Customer,
  type CustomerLookup,
  ICustomerService,
} from './contract.ts';
import { openDatabase } from './database.ts';
import { COLUMNS, toCustomer, toLookup, toRow } from './rows.ts';

export class CustomerService implements Service<typeof ICustomerService> {
  static contracts = [ICustomerService];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #db = openDatabase(databasePath());

  GetCustomer({ custID }: { custID: number }): Customer | null {
    const sql = `SELECT ${COLUMNS} FROM customers WHERE id = ?`;
    const row = this.#db.prepare(sql).get(custID);
    return row ? toCustomer(row) : null;
  }

  GetCustomers(): Customer[] {
    const sql = `SELECT ${COLUMNS} FROM customers ORDER BY id`;
    return this.#db.prepare(sql).all().map(toCustomer);
  }

  InsertCustomer({ cust }: { cust: Customer }): number {
    const sql = `INSERT INTO customers (name, age, birthday, income)
                 VALUES (:name, :age, :birthday, :income)`;
    return Number(this.#db.prepare(sql).run(toRow(cust)).lastInsertRowid);
  }

  UpdateCustomer({ cust }: { cust: Customer }): void {
    const sql = `UPDATE customers
                 SET name = :name, age = :age,
                     birthday = :birthday, income = :income
                 WHERE id = :id`;
    this.#db.prepare(sql).run(toRow(cust));
  }

  DeleteCustomer({ custID }: { custID: number }): void {
    this.#db.prepare('DELETE FROM customers WHERE id = ?').run(custID);
  }

  GetCustomerLookups(): CustomerLookup[] {
    const sql = `SELECT ${COLUMNS} FROM customers ORDER BY id`;
    return this.#db.prepare(sql).all().map(toLookup);
  }

  [Symbol.dispose](): void {
    this.#db.close();
  }
}
