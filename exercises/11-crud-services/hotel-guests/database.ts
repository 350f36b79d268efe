import { join } from 'node:path';
import Database from 'libsql';
import { dataDirectory } from 'wcf-workshop';

export function openDatabase(): Database.Database {
  const db = new Database(join(dataDirectory(), 'hotel.db'));
  db.exec('CREATE TABLE IF NOT EXISTS guests (name TEXT, room INTEGER)');
  return db;
}
