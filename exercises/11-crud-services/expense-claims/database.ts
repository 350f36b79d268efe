import { join } from 'node:path';
import Database from 'libsql';
import { dataDirectory } from 'wcf-workshop';

/** A row of the table `claims`. */
export interface Row {
  id: number;
  employee: string;
  amount: string;
  paid_on: string | null;
}

export function openDatabase(): Database.Database {
  const db = new Database(join(dataDirectory(), 'expenses.db'));
  db.exec(`
    CREATE TABLE IF NOT EXISTS claims (
      id       INTEGER PRIMARY KEY AUTOINCREMENT,
      employee TEXT NOT NULL,
      amount   TEXT NOT NULL,
      paid_on  TEXT
    )`);
  return db;
}
