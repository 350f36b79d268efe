import type { Service } from 'wcf-workshop';
import { IInvoices } from './contract.ts';
import { openDatabase } from './database.ts';

export class Invoices implements Service<typeof IInvoices> {
  static contracts = [IInvoices];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #db = openDatabase();

  NextNumber({ shop }: { shop: string }): number {
    this.#db
      .prepare('INSERT OR IGNORE INTO counters VALUES (?, 0)')
      .run(shop);
    const sql =
      'UPDATE counters SET last = last + 1 WHERE shop = ? RETURNING last';
    const row = this.#db.prepare(sql).get(shop) as { last: number };
    return row.last;
  }

  [Symbol.dispose](): void {
    this.#db.close();
  }
}
