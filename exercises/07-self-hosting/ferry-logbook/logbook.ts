import { setTimeout } from 'node:timers/promises';

export interface Logbook {
  open(): Promise<void>;
  /** Rejects unless the logbook is open from start to finish. */
  write(entry: string): Promise<void>;
  close(): void;
}

/** A logbook that prints what happens to it. */
export function printingLogbook(): Logbook {
  let isOpen = false;
  return {
    async open() {
      await setTimeout(100);
      isOpen = true;
      console.log('Logbook: open');
    },
    async write(entry) {
      await setTimeout(100);
      if (!isOpen) throw new Error('The logbook is not open.');
      console.log(`Logbook: ${entry}`);
    },
    close() {
      isOpen = false;
      console.log('Logbook: closed');
    },
  };
}
