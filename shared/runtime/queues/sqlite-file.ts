import { mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type Libsql from 'libsql';
import { asError, CommunicationException, codeOf } from '../errors.ts';
import { type Connect, inTransaction } from '../sqlite.ts';
import { FORMAT_VERSION } from './store.ts';

/** Marks the file as a file of queues: "WCFQ" in ASCII. */
const APPLICATION_ID = 0x57434651;
/** How long another process may keep the file to itself, in milliseconds, before that is an error. */
const PATIENCE = 30_000;

const SCHEMA = `
  CREATE TABLE messages (
    position INTEGER PRIMARY KEY AUTOINCREMENT,
    queue    TEXT NOT NULL,
    label    TEXT NOT NULL,
    due_at   REAL NOT NULL,
    holder   INTEGER,
    body     BLOB NOT NULL
  ) STRICT;
  CREATE INDEX by_queue ON messages (queue, holder, position, due_at);
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT_VERSION};`;

/** A connection to the file. No method waits, so none can start in the middle of another's transaction. */
export class QueueFile {
  /** libsql closes a connection only when it is collected as garbage, so channels share one rather than pile them up. */
  static #latest: QueueFile | undefined;
  readonly #path: string;
  readonly #inode: bigint | undefined;
  readonly #db: Libsql.Database;
  readonly #statements = new Map<string, Libsql.Statement>();

  /** Opens the file, or makes it. One that is newer, damaged or another program's is left as it is. */
  static open(path: string, connect: Connect): QueueFile {
    const latest = QueueFile.#latest;
    const file =
      latest && latest.#path === path && latest.#inode === inodeOf(path) ? latest : new QueueFile(path, connect);
    QueueFile.#latest = file;
    if (file.#isBlank()) file.transaction(() => file.#isBlank() && file.#db.exec(SCHEMA));
    // Readers do not hold up writers, and a commit that has returned is on the disk.
    file.#db.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL');
    return file;
  }

  private constructor(path: string, connect: Connect) {
    mkdirSync(dirname(path), { recursive: true });
    this.#path = path;
    this.#db = connect(path);
    this.#inode = inodeOf(path);
  }

  rows(sql: string, ...values: unknown[]): unknown[][] {
    return this.#statement(sql).raw().all(values) as unknown[][];
  }

  run(sql: string, ...values: unknown[]): void {
    this.#statement(sql).run(values);
  }

  transaction<T>(work: () => T): T {
    return inTransaction(this.#db, 'IMMEDIATE', work);
  }

  #statement(sql: string): Libsql.Statement {
    const statement = this.#statements.get(sql) ?? this.#db.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  /** Throws unless the file is blank, or holds queues in a format that this version reads. */
  #isBlank(): boolean {
    const facts = 'SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version';
    const [application, version, tables] = this.rows(facts)[0] as [number, number, number];
    if (application === 0 && version === 0 && tables === 0) return true;
    if (application !== APPLICATION_ID) throw new Error("it is another program's database");
    if (version <= FORMAT_VERSION) return false;
    throw new Error(`a newer version wrote it, in format ${version}, and this one reads format ${FORMAT_VERSION}`);
  }
}

/** It changes when the file is deleted or replaced. */
function inodeOf(path: string): bigint | undefined {
  return statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
}

export function isBusy(error: unknown): boolean {
  return /^SQLITE_BUSY/.test(codeOf(error) ?? '');
}

/** Does the work as soon as no other connection is in the way, and explains any other failure. */
export async function whenFree<T>(path: string, work: () => T, signal?: AbortSignal): Promise<T> {
  for (const giveUpAt = Date.now() + PATIENCE; ; await delay(1 + Math.random() * 10)) {
    signal?.throwIfAborted();
    try {
      return work();
    } catch (cause) {
      if (isBusy(cause) && Date.now() < giveUpAt) continue;
      throw new CommunicationException(
        `Cannot use the queues in ${path}: ${asError(cause).message}. Nothing was changed. Mend that, or set WCF_DATA_DIR to another folder.`,
        { cause },
      );
    }
  }
}
