import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** Whether `path` is `folder` or lies under it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** A file's path from a folder, with forward slashes. */
export function nameIn(dir: string, path: string): string {
  return relative(dir, path).split(sep).join('/');
}

/** Where a path leads through any links, even if its end does not exist yet. */
export function realPathOf(path: string): string {
  const full = resolve(path);
  try {
    return realpathSync.native(full);
  } catch {
    return dirname(full) === full ? full : join(realPathOf(dirname(full)), basename(full));
  }
}

/** Text that changes when a file does, or when one comes or goes. */
export function stampOf(paths: readonly string[]): string {
  const stamp = (path: string): string => {
    const stats = statSync(path, { throwIfNoEntry: false });
    return `${path} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs} ${stats?.ino}`;
  };
  return paths.map(stamp).join('\n');
}
