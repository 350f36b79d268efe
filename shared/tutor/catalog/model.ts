/** The whole course, as its folders describe it. */
export interface Course {
  /** The folder that holds chapters/, exercises/ and, unless this is a student package, solutions/. */
  readonly root: string;
  readonly chapters: readonly Chapter[];
  /** Every exercise, in the order of the course. */
  readonly exercises: readonly Exercise[];
  readonly samples: readonly Sample[];
}

export interface Chapter {
  readonly type: 'chapter';
  /** The slug without its number: `data-contracts`. */
  readonly id: string;
  readonly number: number;
  /** The name of its folders: `03-data-contracts`. */
  readonly folderName: string;
  readonly dir: string;
  readonly title: string;
  /** The lesson's Markdown, title included. */
  readonly lesson: string;
  readonly exercises: readonly Exercise[];
  readonly samples: readonly Sample[];
}

export interface Sample {
  readonly type: 'sample';
  readonly id: string;
  readonly chapter: Chapter;
  readonly dir: string;
}

export const exerciseKinds = ['build', 'fix', 'read'] as const;

/** What an exercise's README.md says. */
export interface Task {
  readonly title: string;
  readonly kind: (typeof exerciseKinds)[number];
  readonly order: number;
  readonly points: number;
  /** The learner's files, the main one first. The other starter files are given. */
  readonly edit: readonly [string, ...string[]];
  /** The task's Markdown, without front matter and title. */
  readonly task: string;
}

export interface Exercise extends Task {
  readonly type: 'exercise';
  readonly id: string;
  readonly chapter: Chapter;
  /** The folder of the starter, the task and the checks. */
  readonly dir: string;
  readonly checkFile: string;
  /** Where the solution is, if the course has it: ask `hasSolution`. */
  readonly solutionDir: string;
}
