import { join } from 'node:path';
import type { Exercise } from './model.ts';
import { readYamlList } from './yaml-list.ts';

/** A plausible wrong answer, as edits to the solution. */
export interface Mistake {
  readonly name: string;
  /** The name of the check that must catch it. */
  readonly fails: string;
  readonly edits: readonly { readonly file: string; readonly find: string; readonly replace: string }[];
}

/** An exercise's known mistakes; none in a student package. */
export function readMistakes(exercise: Exercise): Mistake[] {
  return readYamlList(join(exercise.solutionDir, 'mistakes.yaml')).map((entry) => ({
    name: entry.text('name'),
    fails: entry.text('fails'),
    edits: entry
      .list('edits')
      .map((edit) => ({ file: edit.text('file'), find: edit.text('find'), replace: edit.text('replace') })),
  }));
}
