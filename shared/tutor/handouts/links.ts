import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { nameIn } from '../../tools/paths.ts';
import { hasQuiz, type Sample, samplesFor, starterFiles } from '../catalog/index.ts';
import { isClutter, listFiles } from '../folders.ts';
import { packageRoot } from '../installation.ts';
import { type Edition, hrefBetween, pages } from './edition.ts';

interface Target {
  readonly page: string;
  readonly anchor?: string;
}

/** A file or folder outside the course's own pages that a link leads to, and that so gets a page too. */
export interface Reference {
  /** From the root of the course or the package, with forward slashes. */
  readonly source: string;
  readonly path: string;
  readonly page: string;
  readonly type: 'folder' | 'image' | 'text';
}

/** The page that is being written, and the folder of the course that its relative links start from. */
export interface Place {
  readonly links: Links;
  readonly page: string;
  readonly folder: string;
}

const instructorsManual = /^(docs\/(teaching|grading|handouts|writing-exercises)\.md|shared\/tutor\/authoring\/.*)$/i;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Turns links between the course's files into links between pages, and notes which further files those need. */
export class Links {
  /** Grows while pages are written. */
  readonly references = new Map<string, Reference>();
  readonly samples: readonly Sample[];
  readonly #edition: Edition;
  readonly #targets = new Map<string, Target>();

  constructor(edition: Edition) {
    this.#edition = edition;
    this.samples = samplesFor(edition.course, edition.chapters);
    for (const sample of this.samples) this.#add(sample.dir, pages.sample(sample), listFiles(sample.dir));
    for (const chapter of edition.chapters) {
      this.#add(chapter.dir, pages.lesson(chapter));
      if (hasQuiz(chapter)) this.#add(join(chapter.dir, 'quiz.yaml'), pages.quiz(chapter));
      for (const exercise of chapter.exercises) this.#add(exercise.dir, pages.task(exercise), starterFiles(exercise));
    }
  }

  /** The place of a page whose text comes from a folder of the course. */
  place(page: string, dir: string): Place {
    return { links: this, page, folder: this.#sourceOf(dir) };
  }

  /** The URL for a link as it was written; undefined when it leads to nothing that this edition may show. */
  resolve(written: string, { page, folder }: Place): string | undefined {
    if (/^(https?:\/\/|mailto:|#)/i.test(written)) return written;
    const [path = '', anchor] = written.split('#').map(decoded);
    const source = posix.join(folder, path).replace(/\/$/, '');
    const target = this.#targets.get(source) ?? this.#refer(source);
    const isProse = target?.anchor === undefined && source.endsWith('.md');
    return target && hrefBetween(page, target.page, isProse ? anchor : target.anchor);
  }

  #sourceOf(path: string): string {
    return nameIn(this.#edition.course.root, path);
  }

  #add(path: string, page: string, files: readonly string[] = []): void {
    const source = this.#sourceOf(path);
    this.#targets.set(source, { page }).set(`${source}/README.md`, { page });
    for (const file of files) this.#targets.set(`${source}/${file}`, { page, anchor: file });
  }

  /** Only what is listed here can be reached, so no link can draw a solution or an answer into a student's site. */
  #isPublic(source: string): boolean {
    const { chapters, isInstructors } = this.#edition;
    if (source.split('/').some(isClutter) || source.includes('\\')) return false;
    if (instructorsManual.test(source)) return isInstructors;
    const isInChapter = chapters.some(({ folderName }) => source.startsWith(`chapters/${folderName}/`));
    return isInChapter ? !/\/(quiz\.yaml|teaching\.md)$/i.test(source) : /^(shared|docs)(\/|$)/.test(source);
  }

  #refer(source: string): Target | undefined {
    if (!this.#isPublic(source)) return undefined;
    // An instructor's own course has no shared/ or docs/, so links into those lead to the package's.
    for (const root of [this.#edition.course.root, packageRoot]) {
      const path = join(root, source);
      const stats = statSync(path, { throwIfNoEntry: false });
      if (!stats) continue;
      const type = stats.isDirectory() ? 'folder' : /\.(png|jpe?g|gif|webp|svg)$/i.test(source) ? 'image' : 'text';
      const page = `reference/${source}${type === 'image' ? '' : '.html'}`;
      this.references.set(source, { source, path, page, type });
      return { page };
    }
    return undefined;
  }
}
