import { join } from 'node:path';
import { type Exercise, givenFiles, solutionFiles, starterFiles } from '../catalog/index.ts';
import type { Problem } from '../child/protocol.ts';
import { type Folder, readContent, readFolder, sizeLimits } from '../child/read-files.ts';
import type { Files } from '../child/stage.ts';

/** Everything that the checks of one exercise run against: the learner's files, and the course's given ones. */
export interface Answer {
  readonly files: Files;
  readonly notes?: readonly string[];
  /** Why it cannot be checked. */
  readonly problem?: Problem;
}

function readFrom(dir: string, names: readonly string[]): [string, string | Uint8Array][] {
  return names.map((file) => [file, readContent(join(dir, file))]);
}

function absence(exercise: Exercise, file: string, tooLarge: readonly string[]): Problem {
  if (tooLarge.includes(file)) {
    return { kind: 'too-large', message: `${file} is too large to check: the limits are ${sizeLimits}.` };
  }
  const advice = starterFiles(exercise).includes(file)
    ? `Put it back, or start again with \`wcf reset ${exercise.id}\`.`
    : 'The task says how to create it.';
  return { kind: 'missing-file', message: `The file ${file} is missing from the exercise's folder. ${advice}` };
}

/** Reads the answer in a learner's folder, which need not exist. */
export function readAnswer(exercise: Exercise, dir: string): Answer {
  return answerFrom(exercise, readFolder(dir, exercise.edit));
}

/** Completes a learner's files with the given ones. */
export function answerFrom(exercise: Exercise, { files, tooLarge, guessed }: Folder): Answer {
  const notes =
    tooLarge.length > 0 ? [`Left out, as the limits are ${sizeLimits}: ${tooLarge.slice(0, 3).join(', ')}.`] : [];
  for (const file of guessed)
    notes.push(`${file} is not UTF-8, so letters beyond ASCII may be misread. Save it as UTF-8.`);
  for (const [file, content] of readFrom(exercise.dir, givenFiles(exercise))) {
    const copy = files.get(file);
    if (copy !== undefined && !Buffer.from(copy).equals(Buffer.from(content))) {
      notes.push(`${file} is given, so the course's copy is used, not your edit. Work in ${exercise.edit.join(', ')}.`);
    }
    // A learner's folder may stand where a given file goes, or a file where its folder does.
    for (const other of files.keys())
      if (other.startsWith(`${file}/`) || file.startsWith(`${other}/`)) files.delete(other);
    files.set(file, content);
  }
  const absent = exercise.edit.find((file) => !files.has(file));
  return absent ? { files, problem: absence(exercise, absent, tooLarge) } : { files, notes };
}

export function starterAnswer(exercise: Exercise): Answer {
  return { files: new Map(readFrom(exercise.dir, starterFiles(exercise))) };
}

export function solutionAnswer(exercise: Exercise): Answer {
  const finished = readFrom(exercise.solutionDir, solutionFiles(exercise));
  return { files: new Map([...starterAnswer(exercise).files, ...finished]) };
}
