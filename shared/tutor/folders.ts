import { type Dirent, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../runtime/errors.ts';

/** Hidden files, installed packages, a site's data and what editors leave behind are never part of a sample or an exercise. */
export function isClutter(name: string): boolean {
  return /^[.#]|^node_modules$|^App_Data$|^__MACOSX$|^Thumbs\.db$|~$/.test(name);
}

function entriesOf(folder: string): Dirent[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.filter(({ name }) => !isClutter(name)).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return [];
    throw error;
  }
}

/** The names of a folder's subfolders, sorted. A missing folder has none. */
export function listFolders(folder: string): string[] {
  return entriesOf(folder)
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
}

/** Every file under a folder, as a sorted relative path with forward slashes. A missing folder has none. */
export function listFiles(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) =>
    entry.isDirectory() ? listFiles(join(folder, entry.name)).map((file) => `${entry.name}/${file}`) : [entry.name],
  );
}
