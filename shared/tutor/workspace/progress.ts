import { join } from 'node:path';
import { codeOf, messageOf } from '../../runtime/errors.ts';
import { lock } from '../lock.js';
import { readTextIfPresent } from '../text-file.ts';
import { UserError } from '../user-error.ts';
import { backUp, stateFolder, writeAtomically } from './files.ts';

const version = 1;

export interface ExerciseProgress {
  status?: 'passed' | 'failed';
  score?: number;
  hintsShown?: number;
  solutionShown?: boolean;
}

export interface ChapterProgress {
  lessonRead?: boolean;
  /** How far the lesson had scrolled when the learner left in the middle of it. */
  lessonLine?: number;
  /** The best result so far. */
  quiz?: { correct: number; total: number };
}

/** The contents of progress.json. Ids and fields that this course does not know are kept as they are. */
export interface Progress {
  version: number;
  /** The id of the exercise that was open last. */
  current?: string;
  exercises: Record<string, ExerciseProgress>;
  chapters: Record<string, ChapterProgress>;
}

function emptyProgress(): Progress {
  return { version, exercises: {}, chapters: {} };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Undefined when the text is damaged. */
function parse(text: string, path: string): Progress | undefined {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (!isRecord(value) || typeof value.version !== 'number') return undefined;
  if (value.version > version) {
    throw new UserError(
      `${path} was written by a newer version of the course (format ${value.version}; this one reads ${version}).`,
      'Nothing was changed. Update the course, or choose another workspace with --workspace.',
    );
  }
  return isRecord(value.exercises) && isRecord(value.chapters) ? (value as unknown as Progress) : undefined;
}

/** The progress file of one workspace. Several tutors may use it at once. */
export class ProgressFile {
  readonly path: string;
  readonly #root: string;
  readonly #warn: (message: string) => void;
  /** What could not be saved. It serves this process, and is saved with the first change that succeeds. */
  #unsaved: ((progress: Progress) => void)[] = [];

  constructor(root: string, warn: (message: string) => void) {
    this.path = join(root, stateFolder, 'progress.json');
    this.#root = root;
    this.#warn = warn;
  }

  /** A missing or damaged file reads as no progress. */
  read(): Progress {
    const progress = this.#load() ?? this.#warnOfDamage();
    for (const change of this.#unsaved) change(progress);
    return progress;
  }

  /** Applies a change to the latest saved progress. A disk that refuses it costs a warning, and not the command. */
  update(change: (progress: Progress) => void): void {
    this.#unsaved.push(change);
    try {
      this.#save();
      this.#unsaved = [];
    } catch (error) {
      if (codeOf(error) === undefined) throw error;
      this.#warn(`Your progress could not be saved (${messageOf(error)}). Your code is unharmed.`);
    }
  }

  #save(): void {
    const unlock = lock(`${this.path}.lock`, 10_000);
    try {
      if (!this.#load()) backUp(this.#root, [this.path]);
      writeAtomically(this.path, `${JSON.stringify(this.read(), null, 2)}\n`, { flush: true });
    } finally {
      unlock();
    }
  }

  #load(): Progress | undefined {
    const text = readTextIfPresent(this.path);
    return text === undefined ? emptyProgress() : parse(text, this.path);
  }

  #warnOfDamage(): Progress {
    this.#warn(
      `${this.path} is damaged. Your code is unharmed, and \`wcf check --all\` rebuilds your progress from it.`,
    );
    return emptyProgress();
  }
}
