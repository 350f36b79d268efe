import { createHash } from 'node:crypto';
import { type Exercise, hasSolution } from '../catalog/index.ts';
import { type Answer, solutionAnswer, starterAnswer } from '../checker/index.ts';
import type { Match } from './model.ts';

/** A short value that is equal only for equal lists. */
export function digest(parts: readonly (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('base64');
}

/** Tells which answers to one exercise are the starter, the solution or one another, apart from white space. */
export class Likeness {
  readonly #exercise: Exercise;
  readonly #starter: string;
  readonly #solution: string | undefined;
  readonly #authors = new Map<string, string[]>();

  constructor(exercise: Exercise) {
    this.#exercise = exercise;
    this.#starter = this.#fingerprint(starterAnswer(exercise));
    this.#solution = hasSolution(exercise) ? this.#fingerprint(solutionAnswer(exercise)) : undefined;
  }

  isUntouched(answer: Answer): boolean {
    return this.#fingerprint(answer) === this.#starter;
  }

  add(name: string, answer: Answer): void {
    const fingerprint = this.#fingerprint(answer);
    if (answer.problem || fingerprint === this.#starter) return;
    if (!this.#authors.has(fingerprint)) this.#authors.set(fingerprint, []);
    this.#authors.get(fingerprint)?.push(name);
  }

  matches(): Match[] {
    const exercise = this.#exercise.id;
    return [...this.#authors].flatMap(([fingerprint, names]): Match[] => {
      if (fingerprint === this.#solution) return [{ exercise, with: 'solution', names }];
      return names.length > 1 ? [{ exercise, with: 'one another', names }] : [];
    });
  }

  #fingerprint({ files }: Answer): string {
    const contents = this.#exercise.edit.map((file) => files.get(file) ?? '');
    return digest(contents.map((content) => (typeof content === 'string' ? content.replace(/\s+/g, '') : content)));
  }
}
