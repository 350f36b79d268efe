import type { Chapter, Course, Exercise, Question } from '../catalog/index.ts';
import type { Verdict } from '../checker/index.ts';
import type { Progress } from '../workspace/index.ts';

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

export interface ExercisePlace {
  readonly type: 'exercise';
  readonly chapter: Chapter;
  readonly exercise: Exercise;
  /** The learner's copy, as it is shown. */
  readonly dir: string;
  /** The latest verdict. It stays on screen while the next is on its way. */
  readonly verdict?: Verdict;
  readonly isChecking: boolean;
  /** How many verdicts there have been, so that a repeated one can be told from the one before. */
  readonly runs: number;
}

export interface QuizPlace {
  readonly type: 'quiz';
  readonly chapter: Chapter;
  readonly questions: readonly Question[];
  /** The question on screen. Past the last one, the result is. */
  readonly index: number;
  readonly cursor: number;
  /** The option chosen for each question so far. */
  readonly answers: readonly number[];
}

/** Where in the course the learner is. */
export type Place =
  | { readonly type: 'welcome'; readonly workspace: string }
  | { readonly type: 'lesson'; readonly chapter: Chapter }
  | ExercisePlace
  | QuizPlace
  | { readonly type: 'finished' };

/** Something to read. A `diff` and an `output` are lines already; the others are Markdown. */
export interface Page {
  readonly type: 'task' | 'hints' | 'solution' | 'lesson' | 'help' | 'diff' | 'output';
  readonly title: string;
  readonly text: string;
}

/** What covers the place until the learner goes back. */
export type Overlay = Page | { readonly type: 'list'; readonly cursor: number };

/** A question in the footer. Any key but those of its choices dismisses it. */
export interface Prompt {
  readonly text: string;
  readonly choices: readonly { readonly key: string; readonly label: string; readonly choose: () => void }[];
}

/** All that a screen shows. */
export interface State {
  readonly course: Course;
  readonly progress: Progress;
  readonly size: Size;
  readonly place: Place;
  readonly overlay?: Overlay;
  readonly prompt?: Prompt;
  /** A remark that lasts until the next key. */
  readonly notice?: string;
  /** How many lines of what is in front have scrolled off the top. */
  readonly scroll: number;
  /** True under `wcf lesson` and `wcf quiz`, which end where the course would go on. */
  readonly isSingleStep: boolean;
}
