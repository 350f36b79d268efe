import { loadConfig, type Service } from 'wcf-workshop';
import { IMembers } from './contract.ts';
import { openDatabase } from './database.ts';

const config = loadConfig(new URL('Web.config', import.meta.url));

export class MemberService implements Service<typeof IMembers> {
  static contracts = [IMembers];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #db = openDatabase(config.connectionStrings.get('Club'));

  GetMembers(): string[] {
    const sql = 'SELECT name FROM members ORDER BY name';
    const rows = this.#db.prepare(sql).all() as { name: string }[];
    return rows.map(({ name }) => name);
  }

  [Symbol.dispose](): void {
    this.#db.close();
  }
}
