// What an edition holds, and where in the site each part of it goes.
import { posix } from 'node:path';
import { type Chapter, type Course, type Exercise, hasSolution, type Sample } from '../catalog/index.ts';

export interface Edition {
  readonly course: Course;
  readonly chapters: readonly Chapter[];
  /** Whether solutions, hints, answers and teaching notes are included. */
  readonly isInstructors: boolean;
}

/** Each page's path in the site. */
export const pages = {
  home: 'index.html',
  lesson: ({ folderName }: Chapter): string => `${folderName}/index.html`,
  slides: ({ folderName }: Chapter): string => `${folderName}/slides.html`,
  quiz: ({ folderName }: Chapter): string => `${folderName}/quiz.html`,
  teaching: ({ folderName }: Chapter): string => `${folderName}/teaching.html`,
  task: ({ chapter, id }: Exercise): string => `${chapter.folderName}/tasks/${id}.html`,
  solution: ({ chapter, id }: Exercise): string => `${chapter.folderName}/solutions/${id}.html`,
  sample: ({ id }: Sample): string => `samples/${id}.html`,
};

export function showsSolution({ isInstructors }: Edition, exercise: Exercise): boolean {
  return isInstructors && hasSolution(exercise);
}

/** The relative URL that leads from one page to another, as a site that is opened from `file:` has no root. */
export function hrefBetween(from: string, to: string, anchor?: string): string {
  const path = posix
    .relative(posix.dirname(`/${from}`), `/${to}`)
    .split('/')
    .map(encodeURIComponent)
    .join('/');
  return anchor ? `${path}#${encodeURIComponent(anchor)}` : path;
}

/** The id of a heading, made as GitHub makes it, so that a link written for one works in both. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}
