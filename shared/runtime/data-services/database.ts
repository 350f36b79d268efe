import { statSync } from 'node:fs';
import { asError, describeValue, InvalidOperationException } from '../errors.ts';
import { inTransaction, loadSqlite } from '../sqlite.ts';
import type { SqliteConnection, SqliteStatement, Stored } from './data-service.ts';
import { badRequest, DataServiceException } from './error.ts';

/** A table's or a column's name as SQL. Only names read from the schema come here. */
export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** The values of one statement. Whatever a caller sent reaches the database this way, and never as SQL. */
export class Parameters {
  readonly values: Stored[] = [];

  /** Gives the placeholder that stands for the value. */
  add(value: Stored): string {
    return `?${this.values.push(value)}`;
  }
}

/** A connection, with SQLite's refusals turned into OData's. */
export class Database {
  readonly #connection: SqliteConnection;
  readonly #statements = new Map<string, SqliteStatement>();
  #decoder = new TextDecoder();

  private constructor(connection: SqliteConnection) {
    this.#connection = connection;
  }

  static async open(source: string | SqliteConnection): Promise<Database> {
    if (typeof source !== 'string' && typeof source?.prepare !== 'function') {
      throw new InvalidOperationException(
        `createDataSource gave ${describeValue(source)}. Return the path of a SQLite file, or an open libsql database.`,
      );
    }
    const database = new Database(typeof source === 'string' ? await connect(source) : source);
    try {
      database.#prepareConnection();
      return database;
    } catch (cause) {
      database.close();
      throw new InvalidOperationException(
        `The data service cannot read its database: ${asError(cause).message}. Check what createDataSource gives.`,
        { cause },
      );
    }
  }

  /** Whole numbers come as `bigint`. */
  query<Row = Stored[]>(sql: string, values: Stored[] = []): Row[] {
    const statement = this.#statements.get(sql) ?? this.#connection.prepare(sql).raw().safeIntegers();
    this.#statements.set(sql, statement);
    return statement.all(values) as Row[];
  }

  /** Text that was selected as bytes. */
  decode(bytes: Uint8Array): string {
    return this.#decoder.decode(bytes);
  }

  /** Runs one request's work on one state of the data. If it throws, nothing is changed. */
  transaction<T>(isWrite: boolean, work: () => T): T {
    try {
      return inTransaction(this.#connection, isWrite ? 'IMMEDIATE' : 'DEFERRED', work);
    } catch (error) {
      throw refusalFor(asError(error));
    } finally {
      this.#statements.clear();
    }
  }

  close(): void {
    this.#connection.close();
  }

  #prepareConnection(): void {
    this.#connection.exec('PRAGMA foreign_keys = ON');
    const [encoding] = this.query('SELECT encoding FROM pragma_encoding, (SELECT count(*) FROM sqlite_master)').flat();
    this.#decoder = new TextDecoder(String(encoding), { ignoreBOM: true });
  }
}

async function connect(path: string): Promise<SqliteConnection> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw new InvalidOperationException(`There is no database at ${path}. Check what createDataSource gives.`);
  }
  return (await loadSqlite(5000))(path);
}

function refusalFor(error: Error & { code?: unknown }): Error {
  const { message } = error;
  const code = String(error.code);
  if (code === 'SQLITE_CONSTRAINT_FOREIGNKEY') {
    return new DataServiceException(
      409,
      'The change would leave an entity that refers to one that does not exist. Create what is referred to first, and delete it last.',
    );
  }
  if (/^SQLITE_CONSTRAINT_(PRIMARYKEY|UNIQUE|ROWID)/.test(code)) {
    return new DataServiceException(409, `Another entity already has that value (${message}). Choose another.`);
  }
  if (code.startsWith('SQLITE_CONSTRAINT')) return badRequest(`The database refuses the change: ${message}.`);
  if (code.startsWith('SQLITE_BUSY')) return new DataServiceException(503, 'The database is busy. Try again.');
  const isTooDeep = code === 'SQLITE_ERROR' && /parser stack overflow|tree is too large/i.test(message);
  return isTooDeep ? badRequest('The query is nested too deeply for the database. Simplify it.') : error;
}
