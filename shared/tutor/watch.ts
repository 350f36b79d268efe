import { type FSWatcher, watch } from 'node:fs';
import { join } from 'node:path';
import { stampOf } from '../tools/paths.ts';
import { listFiles } from './folders.ts';

const pollInterval = 250;
/** An editor may save in several steps: truncate and write, or write and rename. */
const settleTime = 15;

function fingerprint(dir: string): string {
  try {
    return stampOf(listFiles(dir).map((file) => join(dir, file)));
  } catch (error) {
    return String(error);
  }
}

function tryToWatch(dir: string, onEvent: () => void): FSWatcher | undefined {
  try {
    return watch(dir, onEvent).on('error', () => {});
  } catch {
    return undefined;
  }
}

/**
 * Calls `onChange` after each save in a folder, and returns the function that stops it. The system's events make it
 * quick. Polling makes it sure, as no events come from some shared drives, or once the folder itself is replaced.
 */
export function watchFolder(dir: string, onChange: () => void): () => void {
  let seen = fingerprint(dir);
  let settling: NodeJS.Timeout | undefined;
  const look = (): void => {
    const now = fingerprint(dir);
    if (now === seen) return;
    seen = now;
    onChange();
  };
  const polling = setInterval(look, pollInterval);
  const watcher = tryToWatch(dir, () => {
    clearTimeout(settling);
    settling = setTimeout(look, settleTime);
  });
  return () => {
    clearInterval(polling);
    clearTimeout(settling);
    watcher?.close();
  };
}
