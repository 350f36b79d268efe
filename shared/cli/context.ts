import { join, sep } from 'node:path';
import { isWithin } from '../tools/paths.ts';
import { asTyped } from '../tutor/as-typed.ts';
import {
  type Chapter,
  type Course,
  type Exercise,
  findExercise,
  loadCourse,
  resolveName,
} from '../tutor/catalog/index.ts';
import { stepToResume } from '../tutor/steps.ts';
import { UserError } from '../tutor/user-error.ts';
import { firstUnpassed, locateWorkspace, Workspace } from '../tutor/workspace/index.ts';
import { printJson } from './json-output.ts';

/** The options that every command takes. */
export interface GlobalOptions {
  readonly workspace?: string;
  readonly json?: boolean;
  readonly yes?: boolean;
}

/** What a command works with: the course, the workspace and the user. The first two load on first use. */
export class Context {
  /** Where the command was typed. It is also the process's current folder, so relative paths need no care. */
  readonly cwd: string = process.cwd();
  readonly json: boolean;
  readonly yes: boolean;
  /** Whether a person is at a terminal, to answer questions and press keys. */
  readonly interactive: boolean;
  readonly #chosenWorkspace: string | undefined;
  #course: Course | undefined;
  #workspace: Workspace | undefined;

  constructor({ workspace, json = false, yes = false }: GlobalOptions) {
    this.json = json;
    this.yes = yes;
    this.interactive = Boolean(!json && process.stdout.isTTY && process.stdin.isTTY && process.env.TERM !== 'dumb');
    this.#chosenWorkspace = workspace;
  }

  get course(): Course {
    this.#course ??= loadCourse();
    return this.#course;
  }

  get workspace(): Workspace {
    this.#workspace ??= new Workspace(locateWorkspace(this.#chosenWorkspace, this.cwd), (text) => this.warn(text));
    return this.#workspace;
  }

  /** The number of columns to lay text out in. */
  get width(): number {
    return Math.min(process.stdout.columns || 80, 100);
  }

  /** Prints a line for people, with each `wcf …` as it must be typed. Under `--json` it goes to standard error. */
  print(text = ''): void {
    (this.json ? process.stderr : process.stdout).write(`${asTyped(text)}\n`);
  }

  /** As `print`, always on standard error. */
  warn(text: string): void {
    process.stderr.write(`${asTyped(text)}\n`);
  }

  /** Prints one JSON value on one line of standard output. */
  printJson(value: unknown): void {
    printJson(value);
  }

  /**
   * Asks a yes-or-no question, which `--yes` answers.
   * @throws UserError when there is nobody to ask.
   */
  async confirm(question: string): Promise<boolean> {
    if (this.yes) return true;
    if (!this.interactive) {
      throw new UserError(`${question} There is no terminal to answer on.`, 'Add --yes to the command to go ahead.');
    }
    const { createInterface } = await import('node:readline');
    const terminal = createInterface({ input: process.stdin, output: process.stdout });
    return new Promise((resolve) => {
      terminal.once('close', () => resolve(false));
      terminal.question(`${question} [y/N] `, (answer) => {
        resolve(/^\s*y/i.test(answer));
        terminal.close();
      });
    });
  }

  /** The named exercise; without a name, the one whose folder the user stands in, else the one to do now. */
  exercise(name?: string): Exercise {
    const { course, workspace } = this;
    const exercise =
      this.#indicated(name) ??
      firstUnpassed(course, workspace.progress) ??
      this.#openedLast() ??
      course.exercises.at(-1);
    if (!exercise) throw new UserError('This course has no exercises.', '`wcf list` shows what it has.');
    return exercise;
  }

  /** As `exercise`, for commands that look back at work: the one that was open last is meant even if it has passed. */
  recentExercise(name?: string): Exercise {
    return this.#indicated(name) ?? this.#openedLast() ?? this.exercise();
  }

  /** The named chapter; without a name, the one whose folder the user stands in, else where the course would resume. */
  chapter(name?: string): Chapter {
    const { course, workspace, cwd } = this;
    if (name !== undefined && name !== '.') return resolveName(course, name, 'chapter');
    const around = course.chapters.find(({ id, dir }) => isWithin(join(workspace.root, id), cwd) || isWithin(dir, cwd));
    return around ?? stepToResume(course, workspace.progress)?.chapter ?? this.exercise().chapter;
  }

  #indicated(name: string | undefined): Exercise | undefined {
    const { course, workspace, cwd } = this;
    if (name !== undefined && name !== '.') return resolveName(course, name, 'exercise');
    // Only a chapter that the path names is read from disk, as commands should be quick.
    const steps = cwd.split(sep);
    return course.chapters
      .filter(({ id, folderName }) => steps.includes(id) || steps.includes(folderName))
      .flatMap(({ exercises }) => exercises)
      .find((each) => isWithin(workspace.dirOf(each), cwd) || isWithin(each.dir, cwd));
  }

  #openedLast(): Exercise | undefined {
    const { current } = this.workspace.progress;
    return findExercise(this.course, ({ id }) => id === current);
  }
}
