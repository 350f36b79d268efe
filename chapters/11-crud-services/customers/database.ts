import { mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'libsql';
import { InvalidDataException } from 'wcf-workshop';

const VERSION = 1;

const SCHEMA = `
  CREATE TABLE customers (
    id       INTEGER PRIMARY KEY AUTOINCREMENT,
    name     TEXT,
    age      INTEGER,
    birthday TEXT,
    income   TEXT
  ) STRICT;
  PRAGMA user_version = ${VERSION};`;

/** Opens the file, or makes it. One that cannot be trusted is left as it is. */
export function openDatabase(path: string): Database.Database {
  let db: Database.Database | undefined;
  try {
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory())
      throw new Error('It is a folder.');
    mkdirSync(dirname(path), { recursive: true });
    db = new Database(path, { timeout: 5000 });
    // A statement that has returned is on the disk, so a reply can promise it.
    db.exec('PRAGMA synchronous = FULL');
    // Two hosts may start at once, and only one may make the table.
    db.exec('BEGIN IMMEDIATE');
    if (isBlank(db)) db.exec(SCHEMA);
    else checkSchema(db);
    db.exec('COMMIT');
    return db;
  } catch (error) {
    if (db?.inTransaction) db.exec('ROLLBACK');
    db?.close();
    throw new InvalidDataException(
      `Cannot keep the customers in ${path}. ${explain(error)} Nothing was changed: restore a backup, or name another file in the connection string.`,
    );
  }
}

function isBlank(db: Database.Database): boolean {
  const tables = firstValue(db, 'SELECT count(*) FROM sqlite_master');
  return tables === 0 && firstValue(db, 'PRAGMA user_version') === 0;
}

function checkSchema(db: Database.Database): void {
  const version = Number(firstValue(db, 'PRAGMA user_version'));
  if (version > VERSION) {
    throw new Error(
      `A newer program made it: it has schema version ${version}, and this one knows version ${VERSION}.`,
    );
  }
  const columns =
    "SELECT group_concat(name) FROM pragma_table_info('customers')";
  if (
    version !== VERSION ||
    firstValue(db, columns) !== 'id,name,age,birthday,income'
  ) {
    throw new Error("It is some other program's database.");
  }
  const health = firstValue(db, 'PRAGMA quick_check(1)');
  if (health !== 'ok') throw new Error(`It is corrupt (${health}).`);
}

function firstValue(db: Database.Database, sql: string): unknown {
  return db.prepare(sql).pluck().all()[0];
}

function explain(error: unknown): string {
  const { message, code = '' } = error as Error & { code?: string };
  const isCorrupt = /^SQLITE_(CORRUPT|NOTADB)/.test(code);
  return isCorrupt
    ? `It is corrupt (${message}).`
    : message.replace(/\.?$/, '.');
}
