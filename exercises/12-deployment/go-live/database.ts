import { resolve } from 'node:path';
import Database from 'libsql';
import { dataDirectory } from 'wcf-workshop';

const SOURCE = /Data Source\s*=\s*(?:\|DataDirectory\|[\\/]?)?([^;]+)/i;

/** Opens the file that a connection string names, or makes an empty one. */
export function openDatabase(connectionString = ''): Database.Database {
  const file = SOURCE.exec(connectionString)?.[1]?.trim();
  if (!file) throw new Error(`'${connectionString}' has no Data Source.`);
  const db = new Database(resolve(dataDirectory(), file));
  db.exec('CREATE TABLE IF NOT EXISTS members (name TEXT PRIMARY KEY)');
  return db;
}
