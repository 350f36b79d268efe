import { setTimeout as delay, setImmediate } from 'node:timers/promises';
import { CommunicationObjectAbortedException } from '../errors.ts';
import { type Connect, loadSqlite } from '../sqlite.ts';
import { QueueFile, whenFree } from './sqlite-file.ts';
import { firstFreeSeat, type Seat, trySeat } from './sqlite-seats.ts';
import type { HeldMessage, Posting, QueueReader, QueueStore } from './store.ts';

/** SQLite cannot announce another process's write, so an idle reader looks this often, in milliseconds. */
const POLL_INTERVAL = 25;
/** SQLite answers at once, so a loop of sends that never paused would keep the process from all its other work. */
const ADDITIONS_PER_PAUSE = 32;
let additions = 0;

const OLDEST = 'SELECT position FROM messages WHERE queue = ? AND holder IS NULL AND due_at <= ? ORDER BY 1 LIMIT 1';

type Row = [position: number, label: string, body: ArrayBuffer];

/** Queues in one SQLite file, which the processes of one machine share. */
export class SqliteStore implements QueueStore {
  readonly isLost = false;
  readonly #path: string;
  readonly #file: QueueFile;
  readonly #connect: Connect;
  #seat: Seat | undefined;
  #isClosed = false;

  static async open(path: string): Promise<SqliteStore> {
    // A connection never waits for a lock, since that would stop the whole process: `whenFree` waits.
    const connect = await loadSqlite(0);
    return new SqliteStore(path, await whenFree(path, () => QueueFile.open(path, connect)), connect);
  }

  private constructor(path: string, file: QueueFile, connect: Connect) {
    this.#path = path;
    this.#file = file;
    this.#connect = connect;
  }

  async add(postings: readonly Posting[], signal: AbortSignal): Promise<void> {
    if (++additions % ADDITIONS_PER_PAUSE === 0) await setImmediate();
    await this.#use(() => this.#replace(undefined, postings), signal);
  }

  async read(queue: string): Promise<QueueReader> {
    const { number } = await this.#use(() => {
      this.#seat ??= firstFreeSeat(this.#path, this.#connect);
      this.#giveBack(this.#seat);
      return this.#seat;
    });
    return { next: (signal) => this.#next(queue, number, signal) };
  }

  count(queue: string): Promise<number> {
    return this.#use(() => Number(this.#file.rows('SELECT count(*) FROM messages WHERE queue = ?', queue)[0]?.[0]));
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#seat?.leave();
  }

  async #next(queue: string, holder: number, signal: AbortSignal): Promise<HeldMessage> {
    // Other work gets a turn before each message.
    await setImmediate();
    for (; ; await delay(POLL_INTERVAL, undefined, { signal })) {
      const row = await this.#use(() => this.#hold(queue, holder), signal);
      if (!row) continue;
      const [position, label, body] = row;
      return {
        label: JSON.parse(label),
        body: Buffer.from(body),
        settle: (successor) => this.#use(() => this.#replace(position, successor ? [successor] : [])),
      };
    }
  }

  #hold(queue: string, holder: number): Row | undefined {
    this.#recoverAbandoned(queue);
    // Looking needs no lock, so an idle reader is in nobody's way.
    if (this.#file.rows(OLDEST, queue, Date.now()).length === 0) return undefined;
    const mark = `UPDATE messages SET holder = ? WHERE position = (${OLDEST}) RETURNING position, label, body`;
    return this.#file.transaction(() => this.#file.rows(mark, holder, queue, Date.now())[0] as Row | undefined);
  }

  #recoverAbandoned(queue: string): void {
    for (const [holder] of this.#file.rows('SELECT holder FROM messages WHERE queue = ? AND holder > 0', queue)) {
      const seat = trySeat(this.#path, Number(holder), this.#connect);
      try {
        if (seat) this.#giveBack(seat);
      } finally {
        seat?.leave();
      }
    }
  }

  /** Frees what the last reader in a seat was holding when it stopped. */
  #giveBack({ number }: Seat): void {
    this.#file.transaction(() => this.#file.run('UPDATE messages SET holder = NULL WHERE holder = ?', number));
  }

  /** Removes the message at a position, if one is given, and adds others, in one transaction. */
  #replace(position: number | undefined, postings: readonly Posting[]): void {
    const insert = 'INSERT INTO messages (queue, label, due_at, body) VALUES (?, ?, ?, ?)';
    this.#file.transaction(() => {
      if (position !== undefined) this.#file.run('DELETE FROM messages WHERE position = ?', position);
      for (const { queue, label, body, delay: wait } of postings) {
        this.#file.run(insert, queue, JSON.stringify(label), wait ? Date.now() + wait : 0, body);
      }
    });
  }

  #use<T>(work: () => T, signal?: AbortSignal): Promise<T> {
    const whileOpen = (): T => {
      if (this.#isClosed) throw new CommunicationObjectAbortedException('the connection has been closed');
      return work();
    };
    return whenFree(this.#path, whileOpen, signal);
  }
}
