import type { Service } from 'wcf-workshop';
import { IReception } from './contract.ts';
import { openDatabase } from './database.ts';

export class Reception implements Service<typeof IReception> {
  static contracts = [IReception];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #db = openDatabase();

  CheckIn({ name, room }: { name: string; room: number }): void {
    const sql = `INSERT INTO guests (name, room) VALUES ('${name}', ${room})`;
    this.#db.prepare(sql).run();
  }

  FindRoom({ name }: { name: string }): number | null {
    const sql = `SELECT room FROM guests WHERE name = '${name}'`;
    const row = this.#db.prepare(sql).get() as { room: number } | undefined;
    return row?.room ?? null;
  }

  CheckOut({ name }: { name: string }): boolean {
    const sql = `DELETE FROM guests WHERE name = '${name}'`;
    return this.#db.prepare(sql).run().changes > 0;
  }

  [Symbol.dispose](): void {
    this.#db.close();
  }
}
