/** What the names of a submission's folders say about them. */
import type { Course, Exercise } from '../../catalog/index.ts';
import { type FolderNode, isFolder, type TreeNode, zipSuffix } from './tree.ts';

/** `03-Data Contracts` is `data-contracts`. */
function slugOf(name: string): string {
  const hyphenated = name.trim().replace(/[\s_]+/g, '-');
  return hyphenated.toLowerCase().replace(/^\d+[-.]+/, '');
}

/** Whether a name marks a copy that was put aside. */
export function isSpare(name: string): boolean {
  return /(^|[^\p{L}])(backups?|old|copy)($|[^\p{L}])|[._-]bak$/iu.test(name);
}

/** Whether a name is that of a piece of work, where a class would have the name of a student. */
export function isPiece(name: string): boolean {
  return /^(workspace|submission|final|draft|(v|version|week|hw|homework|assignment|lab|part|chapter)[ _-]?\d*)$/i.test(
    name,
  );
}

/** Whether a name is that of something that a student sends beside the work. */
export function isExtra(name: string): boolean {
  return /^(playground|docs?|documents|notes?|reports?|screenshots?|images?|img|pictures|assets|data|logs?|misc|extras?|src|lib|dist|build|out|tests?|te?mp|slides|handouts)$/i.test(
    name,
  );
}

/** Whether these are the contents of a copy of the course itself. */
export function isCheckout(nodes: readonly TreeNode[]): boolean {
  const has = (name: string): boolean => nodes.some((node) => node.name === name);
  return (has('exercises') || has('solutions')) && checkoutMarks.filter(has).length > 1;
}

const checkoutMarks = ['chapters', 'exercises', 'solutions', 'workspace', 'shared', 'package.json'];
const courseFolders = ['chapters', 'exercises', 'solutions', 'shared', 'test', 'dist', 'docs', 'scripts', 'bin'];

/** A folder's contents without those that are the course's own, and so never a student's answers. */
export function studentsPart(nodes: readonly TreeNode[]): readonly TreeNode[] {
  return isCheckout(nodes) ? nodes.filter(({ name }) => !courseFolders.includes(name)) : nodes;
}

/** Recognises the folders of a course's chapters and exercises. */
export class Layout {
  readonly #chapters: ReadonlySet<string>;
  readonly #exercises: ReadonlyMap<string, Exercise>;
  readonly #only: Exercise | undefined;

  /** When one exercise alone is graded, its files count even without a folder of its name around them. */
  constructor(course: Course, graded: readonly Exercise[]) {
    this.#chapters = new Set(course.chapters.map(({ id }) => slugOf(id)));
    this.#exercises = new Map(course.exercises.map((exercise) => [slugOf(exercise.id), exercise]));
    this.#only = graded.length === 1 ? graded[0] : undefined;
  }

  /** Whether a folder or a zip is named after a chapter or an exercise. */
  isCourseName(name: string): boolean {
    const slug = slugOf(name.replace(zipSuffix, ''));
    return this.#chapters.has(slug) || this.#exercises.has(slug);
  }

  /** The exercise that a folder answers. A name alone is not enough: a whole class may be filed under it. */
  answeredBy(folder: FolderNode, nodes: readonly TreeNode[]): Exercise | undefined {
    const exercise = this.#exercises.get(slugOf(folder.name));
    const hasFiles = nodes.some((node) => !isFolder(node) && !/\.(txt|pdf|html?|csv)$/i.test(node.name));
    return exercise && (hasFiles || nodes.some((node) => isFileOf(exercise, node))) ? exercise : undefined;
  }

  /** The exercise that these loose files answer. */
  answeredLoosely(nodes: readonly TreeNode[]): Exercise | undefined {
    const only = this.#only;
    return only && nodes.some((node) => isFileOf(only, node)) ? only : undefined;
  }
}

function isFileOf({ edit }: Exercise, { name }: TreeNode): boolean {
  return edit.some((file) => file.split('/')[0]?.toLowerCase() === name.toLowerCase());
}
