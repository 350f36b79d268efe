import { DateTime, Decimal, type Service } from 'wcf-workshop';
import { Claim, IExpenses } from './contract.ts';
import { openDatabase, type Row } from './database.ts';

export class Expenses implements Service<typeof IExpenses> {
  static contracts = [IExpenses];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #db = openDatabase();

  Submit({ claim }: { claim: Claim }): number {
    throw new Error('Submit is not written yet.');
  }

  GetClaim({ id }: { id: number }): Claim | null {
    throw new Error('GetClaim is not written yet.');
  }

  MarkPaid({ id, when }: { id: number; when: DateTime }): boolean {
    throw new Error('MarkPaid is not written yet.');
  }

  GetOwed({ employee }: { employee: string }): Decimal {
    throw new Error('GetOwed is not written yet.');
  }

  [Symbol.dispose](): void {
    this.#db.close();
  }
}
