/** Turns the paths that an instructor named into a list of submissions, telling a class's folder from a student's. */
import { basename, dirname, join, resolve } from 'node:path';
import { realPathOf } from '../../../tools/paths.ts';
import { printable } from '../../printable.ts';
import { openPath } from './disk.ts';
import { isExtra, isPiece, isSpare, type Layout, studentsPart } from './layout.ts';
import { Search } from './search.ts';
import { type FolderNode, fileNameOf, isFolder, otherArchive, type TreeNode } from './tree.ts';

export interface Submission {
  /** Its folder's name, with as much of the path as it takes to make it unique. */
  readonly name: string;
  /** Where it is. The path may lead into a zip. */
  readonly source: string;
  readonly node: TreeNode;
}

export interface Roster {
  readonly submissions: readonly Submission[];
  /** How the paths were understood, for the instructor to confirm. */
  readonly remarks: readonly string[];
}

/** What each named path holds, when the instructor says so. */
export type Holding = 'student' | 'class';

interface Place {
  readonly node: TreeNode;
  readonly source: string;
}

/** That a folder is a class. If unlikely, two entries must hold work; if likely, failed hand-ins count as well. */
type Odds = 'certain' | 'likely' | 'unlikely';

const deepestWrapping = 8;

const inside = ({ source }: Place, node: TreeNode): Place => ({ node, source: join(source, fileNameOf(node)) });
const nameOf = ({ name }: TreeNode): string => printable(name.replace(otherArchive, '')).replace(/\s/g, ' ');

class Splitter {
  readonly remarks: string[] = [];
  readonly #layout: Layout;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  split(place: Place, odds: Odds): Submission[] {
    const found = this.#findClass(place, odds);
    if (!found) return [{ ...place, name: nameOf(place.node) }];
    const members = found.nodes.filter((node) => node.kind !== 'file');
    const loose = found.nodes.filter((node) => node.kind === 'file').map(({ name }) => printable(name));
    this.remarks.push(
      `${printable(place.source)} is read as a class of ${members.length}. If it is one student's work, add --as student.`,
    );
    if (loose.length > 0) this.remarks.push(`Not graded, being neither folder nor zip: ${loose.join(', ')}.`);
    return members.flatMap((member) => {
      const parts = this.split(inside(found, member), 'unlikely');
      return parts.length > 1 ? parts.map((part) => ({ ...part, name: `${nameOf(member)}/${part.name}` })) : parts;
    });
  }

  /** Looks through folders that only wrap another, for one whose entries are students. */
  #findClass(place: Place, odds: Odds, depth = 0): (Place & { nodes: readonly TreeNode[] }) | undefined {
    if (!isFolder(place.node) || depth > deepestWrapping) return undefined;
    const nodes = studentsPart(new Search(this.#layout).list(place.node));
    if (this.#layout.answeredBy(place.node, nodes)) return undefined;
    const entries = nodes.filter((node) => node.kind !== 'file');
    const holders = entries.filter((node) => isFolder(node) && this.#holdsWork(node));
    const students = holders.filter(({ name }) => this.#mayNameStudent(name));
    const isWorkspace = holders.some(({ name }) => this.#layout.isCourseName(name));
    if (students.length > (isWorkspace ? 2 : 1)) return { ...place, nodes };
    const failed = entries.filter((node) => !holders.includes(node) && this.#looksHandedIn(node));
    const isMixed = odds !== 'unlikely' && students.length === holders.length && failed.length + students.length > 1;
    if (isMixed) return { ...place, nodes };
    const [only, second] = entries.length === 1 ? entries : holders;
    const inner =
      only && !second
        ? this.#findClass(inside(place, only), odds === 'certain' ? 'likely' : odds, depth + 1)
        : undefined;
    if (!inner && odds === 'likely' && students.length === 1 && entries.length > holders.length) {
      this.remarks.push(
        `${printable(place.source)} is read as one student's work, since only one of its folders holds any. If it is a class, add --as class.`,
      );
    }
    return inner ?? (odds === 'certain' && entries.length > 0 ? { ...place, nodes } : undefined);
  }

  #mayNameStudent(name: string): boolean {
    return !isPiece(name) && !isSpare(name) && !this.#layout.isCourseName(name);
  }

  #holdsWork(folder: FolderNode): boolean {
    return !new Search(this.#layout).answers(folder).next().done;
  }

  #looksHandedIn(node: TreeNode): boolean {
    if (!isFolder(node) || node.isZip) return true;
    if (this.#mayNameStudent(node.name) && !isExtra(node.name)) return true;
    return new Search(this.#layout)
      .list(node)
      .every((inner) => inner.kind === 'refused' || (isFolder(inner) && inner.isZip));
  }
}

/** Gives namesakes the name of their parent folder too, and failing that a number. */
function keptApart(submissions: readonly Submission[]): Submission[] {
  const keyOf = (name: string): string => name.toLowerCase();
  const folderOf = ({ source }: Submission): string => dirname(resolve(source));
  const taken = new Set<string>();
  return submissions.map((submission) => {
    const isShared = submissions.some(
      (other) => keyOf(other.name) === keyOf(submission.name) && folderOf(other) !== folderOf(submission),
    );
    const base = isShared ? `${printable(basename(folderOf(submission)))}/${submission.name}` : submission.name;
    let name = base;
    for (let count = 2; taken.has(keyOf(name)); count++) name = `${base} (${count})`;
    taken.add(keyOf(name));
    return { ...submission, name };
  });
}

/** @throws UserError for a path where there is nothing. */
export function readRoster(paths: readonly string[], layout: Layout, holding?: Holding): Roster {
  const distinct = [...new Map(paths.map((path) => [realPathOf(path), path])).values()];
  const places = distinct.map((source) => ({ source, node: openPath(source) }));
  const splitter = new Splitter(layout);
  const submissions = places.flatMap((place) => {
    if (holding === 'student') return [{ ...place, name: nameOf(place.node) }];
    return splitter.split(place, holding === 'class' ? 'certain' : places.length === 1 ? 'likely' : 'unlikely');
  });
  return { submissions: keptApart(submissions), remarks: splitter.remarks };
}
