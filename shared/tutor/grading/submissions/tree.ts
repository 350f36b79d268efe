/** Folders and zips as one kind of tree, which is read on demand. Nothing is ever unpacked or written. */

export interface FileNode {
  readonly kind: 'file';
  readonly name: string;
  readonly size: number;
  /** @throws Unreadable */
  read(): Buffer;
}

export interface FolderNode {
  readonly kind: 'folder';
  /** A zip's name is without `.zip`. */
  readonly name: string;
  readonly isZip: boolean;
  /** Read afresh each time, so that holding a node holds none of its content. @throws Unreadable */
  list(): TreeNode[];
}

/** A link, or anything else that is not looked at. */
export interface RefusedNode {
  readonly kind: 'refused';
  readonly name: string;
  /** A sentence. */
  readonly reason: string;
}

export type TreeNode = FileNode | FolderNode | RefusedNode;

/** A part of a submission cannot be read. The message says why, and what to do. */
export class Unreadable extends Error {
  override name = 'Unreadable';
}

export const zipSuffix = /\.zip$/i;
export const otherArchive = /\.(rar|7z|tar|tgz|tar\.(gz|bz2|xz))$/i;

export const isFolder = (node: TreeNode): node is FolderNode => node.kind === 'folder';

export const fileNameOf = (node: TreeNode): string => (isFolder(node) && node.isZip ? `${node.name}.zip` : node.name);

export function linkNode(name: string): RefusedNode {
  return { kind: 'refused', name, reason: `${name} is a link, and links are not followed: they could lead anywhere.` };
}

export function otherArchiveNode(name: string): RefusedNode {
  return { kind: 'refused', name, reason: `${name} is an archive, but not a zip. Unpack it, or ask for a zip.` };
}

const collator = new Intl.Collator('en', { numeric: true });

export function sortedByName(nodes: TreeNode[]): TreeNode[] {
  return nodes.sort((a, b) => collator.compare(fileNameOf(a), fileNameOf(b)));
}
