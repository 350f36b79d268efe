import type { Exercise } from '../../catalog/index.ts';
import { isCheckout, isSpare, type Layout, studentsPart } from './layout.ts';
import { type FolderNode, fileNameOf, isFolder, type TreeNode, Unreadable } from './tree.ts';

const deepest = 12;
const mostFolders = 5000;
const mostZips = 100;

/** The folder of one answer. */
export interface Find {
  readonly exercise: Exercise;
  /** The names of the folders that lead to it, from the top of the submission. */
  readonly path: readonly string[];
  readonly nodes: readonly TreeNode[];
  /** Only its files' names say what it answers. */
  readonly isLoose: boolean;
}

/** One look through a submission, within limits that no archive can stretch. */
export class Search {
  /** What was passed over or could not be read, each as a sentence. */
  readonly troubles = new Set<string>();
  readonly #layout: Layout;
  #folders = 0;
  #zips = 0;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  /** A folder's contents. What cannot be read is noted, and counts as empty. */
  list(folder: FolderNode): readonly TreeNode[] {
    try {
      if (++this.#folders > mostFolders || (folder.isZip && ++this.#zips > mostZips)) {
        throw new Unreadable(`Not all of it was read: the limit is ${mostFolders} folders and ${mostZips} zips.`);
      }
      const nodes = folder.list();
      for (const node of nodes) if (node.kind === 'refused') this.troubles.add(node.reason);
      return nodes;
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      this.troubles.add(error.message);
      return [];
    }
  }

  /** Every answer under a folder. */
  *answers(folder: FolderNode, path: readonly string[] = []): Generator<Find> {
    const all = this.list(folder);
    const nodes = studentsPart(all);
    const named = this.#layout.answeredBy(folder, nodes);
    const exercise = named ?? this.#layout.answeredLoosely(nodes);
    if (exercise) yield { exercise, path, nodes, isLoose: !named };
    if (named) return;
    if (isCheckout(all) && !nodes.some(({ name }) => name === 'workspace')) {
      this.troubles.add(
        'It holds a copy of the course without workspace/, which git ignores. exercises/ and solutions/ are never graded.',
      );
    }
    if (path.length >= deepest) {
      this.troubles.add(`Not all of it was read: the limit is ${deepest} folders one inside another.`);
      return;
    }
    for (const inner of nodes.filter(isFolder)) {
      if (inner.name !== 'playground') yield* this.answers(inner, [...path, fileNameOf(inner)]);
    }
  }

  /**
   * The answers that count, the likeliest first. A backup or loose files count only where there is nothing better in the
   * whole submission, so an exercise that was deleted or reset is not graded from a copy.
   */
  bestAnswers(folder: FolderNode): Find[] {
    const finds = [...this.answers(folder)].sort((a, b) => a.path.length - b.path.length);
    const roots = finds.filter(({ isLoose }) => !isLoose).map((find) => this.#workspaceOf(find));
    const doubt = (find: Find): number => {
      const root = this.#workspaceOf(find);
      const isInner = roots.some((other) => other.length < root.length && other.every((name, at) => name === root[at]));
      return (find.isLoose ? 4 : 0) + (find.path.some((name) => this.#isSpare(name)) ? 2 : 0) + (isInner ? 1 : 0);
    };
    const doubts = finds.map(doubt);
    const least = Math.min(...doubts);
    const copies = finds.filter(({ isLoose }, index) => !isLoose && doubts[index] !== least);
    for (const copy of copies) {
      const root = this.#workspaceOf(copy);
      this.troubles.add(
        `${(root.length > 0 ? root : copy.path).join('/')} is taken for a spare copy, and is not graded.`,
      );
    }
    return finds.filter((_, index) => doubts[index] === least);
  }

  #isSpare(name: string): boolean {
    return isSpare(name) && !this.#layout.isCourseName(name);
  }

  #workspaceOf({ path }: Find): readonly string[] {
    return path.slice(0, path.findLastIndex((name) => !this.#layout.isCourseName(name)) + 1);
  }
}
