import { join } from 'node:path';
import Database from 'libsql';
import { dataDirectory } from 'wcf-workshop';

export type Ledger = Database.Database;

const VERSION = 1;

// Each row is money that the bank will take. An amount is text, as '5.90'.
const SCHEMA = `
  CREATE TABLE IF NOT EXISTS debits (
    ticket INTEGER NOT NULL,
    card   TEXT NOT NULL,
    amount TEXT NOT NULL
  ) STRICT;
  PRAGMA user_version = ${VERSION};`;

/** Opens the office's database, or makes it. The caller closes it. */
export function openLedger(): Ledger {
  const path = join(dataDirectory(), 'ledger.db');
  const ledger = new Database(path, { timeout: 5000 });
  const [version] = ledger.prepare('PRAGMA user_version').pluck().all();
  if (Number(version) > VERSION) {
    ledger.close();
    throw new Error(`A newer program made ${path}. Use that program.`);
  }
  if (version === 0) ledger.exec(SCHEMA);
  return ledger;
}
