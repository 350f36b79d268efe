import { statSync, watch } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../folders.ts';

/** An editor's save is often several writes, or a rename and a write. */
const settling = 15;
const polling = 250;

function fingerprint(dir: string): string {
  const stamps = listFiles(dir).map((file) => {
    const stats = statSync(join(dir, file), { throwIfNoEntry: false });
    return [file, stats?.ino, stats?.size, stats?.mtimeMs, stats?.ctimeMs];
  });
  return stamps.join('\n');
}

function watchIfPossible(dir: string, listener: () => void): { close(): void } | undefined {
  try {
    return watch(dir, listener).on('error', () => {});
  } catch {
    return undefined;
  }
}

/**
 * Calls back whenever a file under the folder is saved, added or removed, until the returned function is called.
 * The system's notices make it quick. Polling makes it sure, where those are missed: WSL, network drives, subfolders.
 */
export function watchSaves(dir: string, onSave: () => void): () => void {
  let seen = fingerprint(dir);
  let soon: NodeJS.Timeout | undefined;
  const look = (): void => {
    const now = fingerprint(dir);
    if (now === seen) return;
    seen = now;
    onSave();
  };
  const poller = setInterval(look, polling);
  const watcher = watchIfPossible(dir, () => {
    clearTimeout(soon);
    soon = setTimeout(look, settling);
  });
  return () => {
    clearInterval(poller);
    clearTimeout(soon);
    watcher?.close();
  };
}
