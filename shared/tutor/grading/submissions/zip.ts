import { isClutter } from '../../folders.ts';
import {
  type FolderNode,
  linkNode,
  otherArchive,
  otherArchiveNode,
  sortedByName,
  type TreeNode,
  Unreadable,
  zipSuffix,
} from './tree.ts';
import { type Bytes, readDirectory, readEntry, type ZipEntry } from './zip-directory.ts';

const deepestNesting = 3;
const largestInnerZip = 256 * 2 ** 20;
/** A zip is compressed already, so one that shrinks this much again is a bomb. */
const highestRatio = 100;

interface Archive {
  readonly name: string;
  readonly bytes: Bytes;
  readonly depth: number;
}

interface Placed {
  readonly entry: ZipEntry;
  readonly parts: readonly string[];
}

/** As unzip does, this reads an absolute path as a relative one. A folder's entry ends in an empty part. */
function place(entry: ZipEntry): Placed {
  const parts = entry.path.replace(/^[A-Za-z]:/, '').split(/[\\/]+/);
  return { entry, parts: parts.filter((part, index) => part !== '.' && (part !== '' || index > 0)) };
}

function innerZip({ name, bytes, depth }: Archive, entry: ZipEntry): Bytes {
  const refuse = (limit: string): Unreadable =>
    new Unreadable(`${entry.path} is not unpacked, as it may be a zip bomb: the limit is ${limit}.`);
  if (depth >= deepestNesting) throw refuse(`${deepestNesting} zips one inside another`);
  if (entry.size > largestInnerZip) throw refuse(`${largestInnerZip / 2 ** 20} MB for a zip inside a zip`);
  if (entry.size > Math.max(2 ** 20, entry.packedSize * highestRatio)) {
    throw refuse(`${highestRatio} times its packed size`);
  }
  const content = readEntry(bytes, entry, name);
  return { size: content.length, read: (offset, length) => content.subarray(offset, offset + length) };
}

function leaf(archive: Archive, name: string, entry: ZipEntry): TreeNode {
  if (name === '..')
    return { kind: 'refused', name, reason: `${entry.path} leads out of its folder, so it is left out.` };
  if (entry.isLink) return linkNode(name);
  if (zipSuffix.test(name)) return zipNode(name, () => innerZip(archive, entry), archive.depth + 1);
  if (otherArchive.test(name)) return otherArchiveNode(name);
  return { kind: 'file', name, size: entry.size, read: () => readEntry(archive.bytes, entry, archive.name) };
}

function nodesAt(archive: Archive, placed: readonly Placed[], level: number): TreeNode[] {
  const leaves = new Map<string, TreeNode>();
  const folders = new Map<string, Placed[]>();
  for (const each of placed) {
    const name = each.parts[level];
    if (!name || (name !== '..' && isClutter(name))) continue;
    if (name === '..' || level === each.parts.length - 1) leaves.set(name, leaf(archive, name, each.entry));
    else if (folders.has(name)) folders.get(name)?.push(each);
    else folders.set(name, [each]);
  }
  for (const [name, inside] of folders) {
    leaves.set(name, { kind: 'folder', name, isZip: false, list: () => nodesAt(archive, inside, level + 1) });
  }
  return sortedByName([...leaves.values()]);
}

/** A zip as a folder. It is opened only when it is listed. */
export function zipNode(fileName: string, open: () => Bytes, depth = 1): FolderNode {
  const list = (): TreeNode[] => {
    const bytes = open();
    return nodesAt({ name: fileName, bytes, depth }, readDirectory(bytes, fileName).map(place), 0);
  };
  return { kind: 'folder', name: fileName.replace(zipSuffix, ''), isZip: true, list };
}
