// Puts a site in a folder. A list of what was written lets the next edition remove just that, and nothing of the user's.
import { existsSync, lstatSync, readdirSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isWithin } from '../../tools/paths.ts';
import { readTextIfPresent } from '../text-file.ts';
import { UserError } from '../user-error.ts';
import { writeAtomically } from '../workspace/index.ts';
import type { Site } from './site.ts';

const listName = '.wcf-handouts.json';
const version = 1;

function parse(text: string): { version?: unknown; files?: unknown } {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}

function readList(out: string): string[] {
  const path = join(out, listName);
  const text = readTextIfPresent(path);
  if (text === undefined) return [];
  const list = parse(text);
  const isInside = (file: unknown): boolean => typeof file === 'string' && isWithin(out, join(out, file));
  if (list.version === version && Array.isArray(list.files) && list.files.every(isInside)) return list.files;
  throw new UserError(
    `${path} ${Number(list.version) > version ? 'was written by a newer version of the course' : 'is damaged'}.`,
    'Nothing was changed. Choose another folder, or delete the old handouts yourself.',
  );
}

function writeList(out: string, files: Iterable<string>): void {
  writeAtomically(join(out, listName), `${JSON.stringify({ version, files: [...files].sort() }, null, 2)}\n`);
}

/** Removes a file, and the folders that held nothing else. */
function remove(out: string, file: string): void {
  rmSync(join(out, file), { force: true });
  for (let folder = dirname(join(out, file)); folder.length > out.length; folder = dirname(folder)) {
    if (!existsSync(folder)) continue;
    if (readdirSync(folder).length > 0) return;
    rmdirSync(folder);
  }
}

/**
 * Writes the site into the folder at the absolute path `out`, in place of any edition that is there.
 * @throws UserError, with nothing changed, if a file that is not from an earlier edition would be replaced.
 */
export function writeSite(site: Site, out: string): void {
  if (statSync(out, { throwIfNoEntry: false })?.isFile()) {
    throw new UserError(`${out} is a file, and the handouts need a folder.`, 'Name a folder; it need not exist yet.');
  }
  const earlier = new Set(readList(out));
  const isTaken = (file: string): boolean =>
    !earlier.has(file) && !!lstatSync(join(out, file), { throwIfNoEntry: false });
  const taken = [...site.keys()].find(isTaken);
  if (taken) {
    throw new UserError(
      `${join(out, taken)} is not from an earlier \`wcf handouts\`, and would be replaced.`,
      'Nothing was changed. Choose another folder, or move that file away.',
    );
  }
  // Should the writing be cut short, the list still covers every file of both editions.
  writeList(out, new Set([...earlier, ...site.keys()]));
  for (const file of earlier) if (!site.has(file)) remove(out, file);
  for (const [file, content] of site) writeAtomically(join(out, file), content);
  writeList(out, site.keys());
}
