// What queues and data services share of SQLite. Its native package is loaded by the first of them to need it.
import type Libsql from 'libsql';

/** Opens the database file at a path, or makes it. */
export type Connect = (path: string) => Libsql.Database;

let loading: Promise<{ default: typeof Libsql }> | undefined;

/** Its connections wait up to `timeout` milliseconds for another's lock, and the whole process waits with them. */
export async function loadSqlite(timeout: number): Promise<Connect> {
  loading ??= import('libsql');
  const { default: Sqlite } = await loading;
  return (path) => new Sqlite(path, { timeout });
}

/** Does all of the work, or, if it throws, none of it. `IMMEDIATE` takes the lock for writing at the start. */
export function inTransaction<T>(
  connection: { readonly inTransaction: boolean; exec(sql: string): unknown },
  kind: 'DEFERRED' | 'IMMEDIATE',
  work: () => T,
): T {
  try {
    connection.exec(`BEGIN ${kind}`);
    const result = work();
    connection.exec('COMMIT');
    return result;
  } finally {
    if (connection.inTransaction) connection.exec('ROLLBACK');
  }
}
