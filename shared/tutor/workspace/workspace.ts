import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import {
  type Chapter,
  courseAround,
  type Exercise,
  locateCourse,
  type Sample,
  sampleFiles,
  starterFiles,
} from '../catalog/index.ts';
import { isInstalled, packageRoot } from '../installation.ts';
import { UserError } from '../user-error.ts';
import { type Copy, editedFiles, refreshCopy, resetCopy } from './copy.ts';
import { stateFolder } from './files.ts';
import { type ChapterProgress, type ExerciseProgress, type Progress, ProgressFile } from './progress.ts';
import { scaffold } from './scaffold.ts';

function workspaceAround(folder: string): string | undefined {
  if (existsSync(join(folder, stateFolder))) return folder;
  return dirname(folder) === folder ? undefined : workspaceAround(dirname(folder));
}

/**
 * The folder of the workspace to use: the chosen one, else the one that `WCF_WORKSPACE` names, else the one around
 * `cwd`, else workspace/ in an instructor's own course or in the checkout. An installed package is never written to:
 * its default is under `cwd`.
 */
export function locateWorkspace(chosen?: string, cwd: string = process.cwd()): string {
  const named = chosen || process.env.WCF_WORKSPACE;
  if (named) return resolve(cwd, named);
  return workspaceAround(cwd) ?? join(courseAround(cwd) ?? (isInstalled ? cwd : packageRoot), 'workspace');
}

/** A learner's copies and progress. Nothing is written until something has to be kept. */
export class Workspace {
  readonly root: string;
  /** Told, once each, of troubles that do not stop a command, such as a damaged progress file. */
  onWarning: (message: string) => void;
  readonly #progress: ProgressFile;
  readonly #warnings = new Set<string>();

  constructor(root: string, onWarning: (message: string) => void = console.warn) {
    if (existsSync(root) && !statSync(root).isDirectory()) {
      throw new UserError(`${root} is a file, so it cannot be a workspace.`, 'Name a folder; it need not exist yet.');
    }
    this.root = root;
    this.onWarning = onWarning;
    this.#progress = new ProgressFile(root, (message) => {
      if (!this.#warnings.has(message)) this.onWarning(message);
      this.#warnings.add(message);
    });
  }

  /** The saved progress, read afresh: another tutor may have changed it. */
  get progress(): Progress {
    return this.#progress.read();
  }

  /**
   * Where the learner's copy of an exercise is, or will be. A folder that was copied in by hand, under its chapter's
   * numbered name, is the copy unless there is work in the usual place.
   */
  dirOf(exercise: Exercise): string {
    const usual = join(this.root, exercise.chapter.id, exercise.id);
    const numbered = join(this.root, exercise.chapter.folderName, exercise.id);
    if (!existsSync(numbered)) return usual;
    const isTheCourses = [exercise.dir, exercise.solutionDir].some(
      (dir) => existsSync(dir) && realpathSync(dir) === realpathSync(numbered),
    );
    return isTheCourses || editedFiles(this.#copyAt(exercise, usual)).length > 0 ? usual : numbered;
  }

  /** Where `wcf play` puts a sample. */
  playDir(sample: Sample): string {
    return join(this.root, 'playground', sample.id);
  }

  /** What is copied from where to where. */
  copyOf(item: Exercise | Sample): Copy {
    if (item.type === 'exercise') return this.#copyAt(item, this.dirOf(item));
    const originals = sampleFiles(item);
    const files = [...originals.keys()].sort();
    const original = (file: string): Buffer => originals.get(file) as Buffer;
    return { root: this.root, id: item.id, original, to: this.playDir(item), files, own: files };
  }

  #copyAt(exercise: Exercise, to: string): Copy {
    const original = (file: string): Buffer => readFileSync(join(exercise.dir, file));
    return { root: this.root, id: exercise.id, original, to, files: starterFiles(exercise), own: exercise.edit };
  }

  /** Makes the folder a workspace, if it is not one yet. */
  create(): void {
    this.#progress.read(); // Refuses a newer version's workspace before anything is written.
    scaffold(this.root, { folder: stateFolder, course: resolve(locateCourse()) });
  }

  /** Makes the learner's copy on the first visit, updates its untouched files on later ones, and returns its folder. */
  prepare(item: Exercise | Sample): string {
    this.create();
    const copy = this.copyOf(item);
    refreshCopy(copy);
    return copy.to;
  }

  /** Starts a copy over, and returns the folder that holds the learner's edits, if there were any. */
  reset(item: Exercise | Sample): string | undefined {
    this.create();
    const backup = resetCopy(this.copyOf(item));
    if (item.type === 'exercise') this.noteExercise(item, { status: undefined, score: undefined });
    return backup;
  }

  /** Keeps a verdict. */
  recordResult(exercise: Exercise, { status, score }: { status: 'passed' | 'failed'; score: number }): void {
    this.noteExercise(exercise, { status, score });
  }

  /** Makes this the exercise that the course resumes at, and that commands mean when given none. */
  setCurrent(exercise: Exercise): void {
    this.#progress.update((progress) => {
      progress.current = exercise.id;
    });
  }

  noteExercise({ id }: Exercise, facts: ExerciseProgress): void {
    this.#progress.update(({ exercises }) => {
      exercises[id] = { ...exercises[id], ...facts };
    });
  }

  noteChapter({ id }: Chapter, facts: ChapterProgress): void {
    this.#progress.update(({ chapters }) => {
      chapters[id] = { ...chapters[id], ...facts };
    });
  }
}
