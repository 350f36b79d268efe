import { join } from 'node:path';
import Database from 'libsql';
import { dataDirectory } from 'wcf-workshop';

export function openDatabase(): Database.Database {
  const db = new Database(join(dataDirectory(), 'invoices.db'), {
    timeout: 5000,
  });
  db.exec(`
    CREATE TABLE IF NOT EXISTS counters (
      shop TEXT PRIMARY KEY,
      last INTEGER NOT NULL
    )`);
  return db;
}
