import type { Connect } from '../sqlite.ts';
import { isBusy } from './sqlite-file.ts';

/**
 * A reader's proof that it is alive: a number, and a lock on an empty file with that number in its name. The operating
 * system drops the lock when the process dies, and at no other time. So a message marked with the number of a free
 * seat was abandoned, and one that a slow reader holds is never taken from it.
 */
export interface Seat {
  readonly number: number;
  leave(): void;
}

/** Takes that seat, unless a living reader has it. */
export function trySeat(path: string, number: number, connect: Connect): Seat | undefined {
  const lock = connect(`${path}-reader${number}`);
  try {
    lock.exec('PRAGMA journal_mode = OFF; BEGIN IMMEDIATE');
    return { number, leave: () => void lock.close() };
  } catch (error) {
    lock.close();
    if (isBusy(error)) return undefined;
    throw error;
  }
}

export function firstFreeSeat(path: string, connect: Connect): Seat {
  for (let number = 1; ; number++) {
    const seat = trySeat(path, number, connect);
    if (seat) return seat;
  }
}
