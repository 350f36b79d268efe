import { existsSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { listFiles } from '../folders.ts';
import { decodeText, readText, readTextIfPresent } from '../text-file.ts';
import { backUp, stateFolder, writeAtomically } from './files.ts';

/** A learner's copy of a starter or a sample. */
export interface Copy {
  /** The workspace. */
  readonly root: string;
  readonly id: string;
  /** One of `files`, as the course has it. */
  original(file: string): Buffer;
  readonly to: string;
  readonly files: readonly string[];
  /** The files that are the learner's to write. One that is deleted stays deleted, for the verdict to explain. */
  readonly own: readonly string[];
}

/** The text of each file as it was handed out. A file that still has this text is untouched. */
type HandedOut = Map<string, string>;

const recordPath = ({ root, id }: Copy): string => join(root, stateFolder, 'handed-out', `${id}.json`);

/** Without a readable record, every file that differs from its original counts as edited, which is the safe side. */
export function readRecord(copy: Copy): HandedOut {
  try {
    const { version, files } = JSON.parse(readText(recordPath(copy)));
    return new Map(version === 1 ? Object.entries<string>(files) : []);
  } catch {
    return new Map();
  }
}

function writeRecord(copy: Copy, handedOut: HandedOut): void {
  const text = JSON.stringify({ version: 1, files: Object.fromEntries(handedOut) });
  if (readTextIfPresent(recordPath(copy)) !== text) writeAtomically(recordPath(copy), text);
}

function handOut(copy: Copy, file: string): void {
  writeAtomically(join(copy.to, file), copy.original(file));
}

/** Makes the copy, or brings its untouched files up to date. Never changes a file that the learner has edited. */
export function refreshCopy(copy: Copy): void {
  if (!existsSync(copy.to)) rmSync(recordPath(copy), { force: true });
  const handedOut = readRecord(copy);
  for (const file of listFiles(copy.to)) {
    const isWithdrawn = handedOut.has(file) && !copy.files.includes(file);
    if (isWithdrawn && readText(join(copy.to, file)) === handedOut.get(file)) rmSync(join(copy.to, file));
    if (isWithdrawn) handedOut.delete(file);
  }
  for (const file of copy.files) {
    const original = decodeText(copy.original(file));
    const mine = readTextIfPresent(join(copy.to, file));
    const isUntouched = mine === handedOut.get(file) || (mine === undefined && !copy.own.includes(file));
    if (isUntouched && mine !== original) handOut(copy, file);
    if (isUntouched || mine === original) handedOut.set(file, original);
  }
  writeRecord(copy, handedOut);
}

/** The files that the learner has changed or added. */
export function editedFiles(copy: Copy): string[] {
  const handedOut = readRecord(copy);
  return listFiles(copy.to).filter((file) => {
    const mine = readTextIfPresent(join(copy.to, file));
    const original = copy.files.includes(file) ? decodeText(copy.original(file)) : undefined;
    return mine !== undefined && mine !== handedOut.get(file) && mine !== original;
  });
}

/** Starts the copy over. Returns the folder that holds the learner's edits, if there were any. */
export function resetCopy(copy: Copy): string | undefined {
  const edited = editedFiles(copy).map((file) => join(copy.to, file));
  const backup = edited.length > 0 ? join(backUp(copy.root, edited), relative(copy.root, copy.to)) : undefined;
  for (const file of copy.files) handOut(copy, file);
  for (const file of listFiles(copy.to)) if (!copy.files.includes(file)) rmSync(join(copy.to, file));
  refreshCopy(copy);
  return backup;
}

/** Puts the learner's own version of a file into the copy, and returns the backup of the edit it replaced, if any. */
export function adoptEdit(copy: Copy, file: string, edit: Uint8Array, original: string): string | undefined {
  const path = join(copy.to, file);
  const backup = editedFiles(copy).includes(file) ? backUp(copy.root, [path]) : undefined;
  // The record comes first: were it still to hold the edit, the copy would look untouched, and be replaced.
  writeRecord(copy, readRecord(copy).set(file, original));
  writeAtomically(path, edit, { flush: true });
  return backup;
}
