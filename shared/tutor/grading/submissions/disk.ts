import { closeSync, lstatSync, openSync, readdirSync, readFileSync, readSync, type Stats, statSync } from 'node:fs';
import { basename, resolve, sep } from 'node:path';
import { codeOf } from '../../../runtime/errors.ts';
import { isClutter } from '../../folders.ts';
import { UserError } from '../../user-error.ts';
import {
  linkNode,
  otherArchive,
  otherArchiveNode,
  sortedByName,
  type TreeNode,
  Unreadable,
  zipSuffix,
} from './tree.ts';
import { zipNode } from './zip.ts';
import { type Bytes, decodeName } from './zip-directory.ts';

function reading<T>(name: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new Unreadable(`${name} cannot be read (${codeOf(error)}). Check its permissions.`, { cause: error });
  }
}

function bytesOf(path: Buffer, name: string, size: number): Bytes {
  const read = (offset: number, length: number): Buffer => {
    const file = openSync(path, 'r');
    try {
      const buffer = Buffer.allocUnsafe(length);
      return buffer.subarray(0, readSync(file, buffer, 0, length, offset));
    } finally {
      closeSync(file);
    }
  };
  return { size, read: (offset, length) => reading(name, () => read(offset, length)) };
}

/** Paths are bytes, because unpacking an old zip can leave names that are not UTF-8. */
function listFolder(folder: Buffer): TreeNode[] {
  const nodes = readdirSync(folder, 'buffer').flatMap((raw) => {
    const [name, path] = [decodeName(raw), Buffer.concat([folder, Buffer.from(sep), raw])];
    return isClutter(name) ? [] : [nodeAt(path, name, lstatSync(path))];
  });
  return sortedByName(nodes);
}

function nodeAt(path: Buffer, name: string, stats: Stats): TreeNode {
  if (stats.isDirectory())
    return { kind: 'folder', name, isZip: false, list: () => reading(name, () => listFolder(path)) };
  if (stats.isSymbolicLink()) return linkNode(name);
  if (!stats.isFile()) return { kind: 'refused', name, reason: `${name} is neither a file nor a folder.` };
  if (zipSuffix.test(name)) return zipNode(name, () => bytesOf(path, name, stats.size));
  if (otherArchive.test(name)) return otherArchiveNode(name);
  return { kind: 'file', name, size: stats.size, read: () => reading(name, () => readFileSync(path)) };
}

/**
 * What the instructor named. Only this path itself may be a link.
 * @throws UserError when nothing is there.
 */
export function openPath(path: string): TreeNode {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`There is no folder or zip at ${path}.`, 'Check the path and its spelling.');
  const full = resolve(path);
  return nodeAt(Buffer.from(full), basename(full).normalize(), stats);
}
