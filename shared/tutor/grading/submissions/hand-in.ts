import { type Exercise, starterFiles } from '../../catalog/index.ts';
import { type Answer, answerFrom } from '../../checker/index.ts';
import { readStored } from '../../child/read-files.ts';
import type { Layout } from './layout.ts';
import { type Find, Search } from './search.ts';
import { type FileNode, isFolder, type TreeNode, Unreadable } from './tree.ts';

const deepestInAnswer = 8;
const longestName = 255;

/** Stands in for an answer that is not there to be checked. */
export const noAnswer = (message: string): Answer => ({ files: new Map(), problem: { kind: 'missing-file', message } });

/** A name that every system can give to a file in the folder where checks run. */
const isPortable = (name: string): boolean =>
  !/[\p{Cc}\\:*?"<>|]/u.test(name) && Buffer.byteLength(name) <= longestName;

/** What one student handed in. It reads an answer only when asked for it. */
export class HandIn {
  /** Why no answer was found in it, if none was. */
  readonly emptiness: string | undefined;
  readonly #search: Search;
  readonly #finds: readonly Find[];
  readonly #remarks: string[] = [];
  /** Why answers could not be read. */
  readonly #failures = new Set<string>();
  #isAnyRead = false;

  constructor(node: TreeNode, layout: Layout) {
    this.#search = new Search(layout);
    this.#finds = isFolder(node) ? this.#search.bestAnswers(node) : [];
    this.emptiness = this.#finds.length > 0 ? undefined : this.#explainEmptiness(node);
  }

  /** Why nothing that was asked for so far could be graded, if so. */
  get problem(): string | undefined {
    return this.emptiness ?? (this.#isAnyRead ? undefined : [...this.#failures][0]);
  }

  /** What the instructor should know about the answers read so far. */
  get notes(): string[] {
    return this.problem ? [] : [...this.#search.troubles, ...this.#remarks].filter((note) => !this.#failures.has(note));
  }

  /** Undefined if the exercise is not there. Of several copies, the first that `isAttempt` accepts is taken. */
  answerTo(exercise: Exercise, isAttempt: (answer: Answer) => boolean): Answer | undefined {
    const finds = this.#finds.filter((find) => find.exercise.id === exercise.id);
    if (finds.length < 2) return finds[0] && this.#read(finds[0]);
    const chosen = finds.find((find) => isAttempt(this.#read(find))) ?? (finds[0] as Find);
    this.#remarks.push(`${exercise.id} is there ${finds.length} times. The one graded is ${chosen.path.join('/')}.`);
    return this.#read(chosen);
  }

  #read({ exercise, nodes }: Find): Answer {
    const refused = nodes.find((node) => node.kind === 'refused' && exercise.edit.includes(node.name));
    if (refused?.kind === 'refused') return this.#failure(refused.reason);
    // On Windows and macOS, Service.ts is service.ts.
    const known = new Map([...starterFiles(exercise), ...exercise.edit].map((file) => [file.toLowerCase(), file]));
    const stored = new Map<string, FileNode>();
    for (const [path, file] of this.#filesIn(nodes)) {
      const name = known.get(path.toLowerCase()) ?? path;
      if (name === path || !stored.has(name)) stored.set(name, file);
    }
    try {
      const folder = readStored(stored, exercise.edit);
      this.#isAnyRead = true;
      return answerFrom(exercise, folder);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      return this.#failure(error.message);
    }
  }

  #failure(message: string): Answer {
    this.#failures.add(message);
    return noAnswer(message);
  }

  *#filesIn(nodes: readonly TreeNode[], path: readonly string[] = []): Generator<[string, FileNode]> {
    for (const node of nodes.filter(({ name }) => isPortable(name))) {
      const inner = [...path, node.name];
      if (node.kind === 'file') yield [inner.join('/'), node];
      else if (isFolder(node) && !node.isZip && inner.length < deepestInAnswer) {
        yield* this.#filesIn(this.#search.list(node), inner);
      }
    }
  }

  #explainEmptiness(node: TreeNode): string {
    if (node.kind === 'refused') return node.reason;
    if (node.kind === 'file') return `${node.name} is neither a folder nor a zip.`;
    if (this.#search.troubles.size > 0) return [...this.#search.troubles].slice(0, 3).join(' ');
    const names = this.#search.list(node).map(({ name }) => name);
    if (names.length === 0) return 'The submission is empty.';
    const seen = names.slice(0, 4).join(', ') + (names.length > 4 ? ', …' : '');
    return `No exercise of this course was found in it. It holds ${seen}, where a workspace has <chapter>/<exercise>/ folders.`;
  }
}
