import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../folders.ts';
import { readTextIfPresent } from '../text-file.ts';
import type { Exercise } from './model.ts';

export interface Hint {
  readonly title: string;
  /** Markdown. */
  readonly text: string;
}

/** The files that are copied to a learner's workspace, relative to `exercise.dir`. */
export function starterFiles(exercise: Exercise): string[] {
  return listFiles(exercise.dir).filter((file) => !['README.md', 'hints.md', 'check.test.ts'].includes(file));
}

/** The starter files that the learner is not asked to edit. Checks use the course's copy of them. */
export function givenFiles(exercise: Exercise): string[] {
  return starterFiles(exercise).filter((file) => !exercise.edit.includes(file));
}

/** The finished files, relative to `exercise.solutionDir`. A student package has none. */
export function solutionFiles(exercise: Exercise): string[] {
  return listFiles(exercise.solutionDir).filter((file) => !['why.md', 'mistakes.yaml'].includes(file));
}

/** False in a student package. */
export function hasSolution(exercise: Exercise): boolean {
  return existsSync(exercise.solutionDir);
}

/** The Markdown that says why the solution is as it is. */
export function readWhy(exercise: Exercise): string | undefined {
  return readTextIfPresent(join(exercise.solutionDir, 'why.md'))?.trim();
}

/** The `##` sections of hints.md, the gentlest first. */
export function readHints(exercise: Exercise): Hint[] {
  const [, ...sections] = (readTextIfPresent(join(exercise.dir, 'hints.md')) ?? '').split(/^## +/m);
  return sections.map((section) => {
    const [title = '', ...lines] = section.split('\n');
    return { title: title.trim(), text: lines.join('\n').trim() };
  });
}
