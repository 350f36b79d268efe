import type { DataServiceConfiguration } from './configuration.ts';

/** What SQLite can hold. */
export type Stored = null | string | number | bigint | Uint8Array;

/** What a data service needs of an open database. libsql's `Database` has it. */
export interface SqliteConnection {
  readonly inTransaction: boolean;
  prepare(sql: string): SqliteStatement;
  exec(sql: string): unknown;
  close(): unknown;
}

export interface SqliteStatement {
  raw(): this;
  safeIntegers(): this;
  all(...parameters: unknown[]): unknown[];
}

/** A service whose operations nobody writes: the tables of a database are what it offers. */
export interface DataService {
  /** The path of a SQLite file, or an open database. The host asks once, as it opens, and closes it at the end. */
  createDataSource(): string | SqliteConnection;
}

export interface DataServiceClass {
  new (): DataService;
  /** Sets the access rules. Without any, the service shows nothing. */
  initializeService?(config: DataServiceConfiguration): void;
}
