import Database from 'libsql';
import { ROWS } from './rows.ts';
import { SCHEMA, VERSION } from './schema.ts';

const STATE = `SELECT user_version, (SELECT count(*) FROM sqlite_master)
  FROM pragma_user_version`;

/** Opens the shop's file, or makes it. Any other file is left as it is. */
export function openShop(path: string): Database.Database {
  let db: Database.Database | undefined;
  try {
    db = new Database(path, { timeout: 5000 });
    db.transaction(prepare).immediate(db);
    return db;
  } catch (error) {
    db?.close();
    throw new Error(
      `Cannot use ${path}: ${(error as Error).message}. Nothing was changed. Move it away to start again.`,
    );
  }
}

function prepare(db: Database.Database): void {
  const [version = 0, tables] = db.prepare(STATE).raw().all().flat();
  if (version === 0 && tables === 0) db.exec(SCHEMA + ROWS);
  else if (version !== VERSION) {
    throw new Error(
      `it has schema version ${version}, and this program knows version ${VERSION}`,
    );
  }
}
