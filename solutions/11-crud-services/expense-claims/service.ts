import { DateTime, Decimal, type Service } from 'wcf-workshop';
import { type Claim, IExpenses } from './contract.ts';
import { openDatabase, type Row } from './database.ts';

export class Expenses implements Service<typeof IExpenses> {
  static contracts = [IExpenses];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #db = openDatabase();

  Submit({ claim }: { claim: Claim }): number {
    const sql = 'INSERT INTO claims (employee, amount) VALUES (?, ?)';
    const result = this.#db
      .prepare(sql)
      .run(claim.Employee, claim.Amount.toString());
    return Number(result.lastInsertRowid);
  }

  GetClaim({ id }: { id: number }): Claim | null {
    const sql = 'SELECT * FROM claims WHERE id = ?';
    const row = this.#db.prepare(sql).get(id) as Row | undefined;
    return row ? toClaim(row) : null;
  }

  MarkPaid({ id, when }: { id: number; when: DateTime }): boolean {
    const sql =
      'UPDATE claims SET paid_on = ? WHERE id = ? AND paid_on IS NULL';
    return this.#db.prepare(sql).run(when.toString(), id).changes > 0;
  }

  GetOwed({ employee }: { employee: string }): Decimal {
    const sql =
      'SELECT * FROM claims WHERE employee = ? AND paid_on IS NULL';
    const rows = this.#db.prepare(sql).all(employee) as Row[];
    return rows.reduce(
      (total, { amount }) => total.add(amount),
      Decimal.zero,
    );
  }

  [Symbol.dispose](): void {
    this.#db.close();
  }
}

function toClaim(row: Row): Claim {
  return {
    ID: row.id,
    Employee: row.employee,
    Amount: Decimal.parse(row.amount),
    PaidOn: row.paid_on === null ? null : DateTime.parse(row.paid_on),
  };
}
