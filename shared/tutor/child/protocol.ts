/** What the tutor and the child process that runs a learner's code say to each other. */

/** A line of a file, by its path from the exercise's folder. */
export interface Place {
  readonly file: string;
  readonly line: number;
  /** The text of that line. */
  readonly code?: string;
}

/** An error as a learner sees it, without our stack frames. */
export interface ErrorReport {
  readonly message: string;
  readonly place?: Place;
}

/** Why a check failed. */
export interface Failure extends ErrorReport {
  readonly expected?: string;
  readonly actual?: string;
  /** What the service threw, which its client never sees. */
  readonly serviceError?: ErrorReport;
  /** The last request and its reply, as a trace shows them. */
  readonly messages?: readonly string[];
}

export type ProblemKind =
  | 'missing-file'
  | 'too-large'
  | 'syntax'
  | 'missing-export'
  | 'refused-import'
  | 'refused-data'
  | 'off-limits'
  | 'tampering'
  | 'error'
  | 'endless-loop'
  | 'never-settles'
  | 'exit'
  | 'flood'
  | 'memory'
  | 'left-open'
  | 'crash';

/** Why a program, or a run of the checks, came to no proper end. */
export interface Problem extends ErrorReport {
  readonly kind: ProblemKind;
}

export interface Limits {
  /** Milliseconds for one step: loading, a check, or a program's run up to its next question. */
  readonly time: number;
  /** Characters printed. */
  readonly output: number;
  /** Megabytes. */
  readonly memory: number;
}

/** `private` maps every port, `any-port` listens on free ones, and `real` changes nothing. */
export type Network = 'private' | 'any-port' | 'real';

export interface CheckWork {
  readonly type: 'check';
  readonly learnerFiles: readonly string[];
  /** Real paths that the code may neither load, read nor change, such as the course's solutions. */
  readonly offLimits: readonly string[];
}

export interface RunWork {
  readonly type: 'run';
  readonly parts: 'both' | 'host' | 'client';
  readonly network: Network;
  readonly trace: boolean;
  /** The file that `--save` named, for a `startHost` that takes one. */
  readonly saveTo?: string;
  /** The size of the terminal that shows the output, if one does. */
  readonly terminal?: { readonly columns: number; readonly rows: number };
}

export interface Job {
  readonly work: CheckWork | RunWork;
  /** Marks the child's events. Learner code never sees it, so nothing that it prints counts as one. */
  readonly token: string;
  /** The private folder of this job. */
  readonly root: string;
  /** The staged files, inside `root`. */
  readonly dir: string;
  /** The JavaScript of each staged TypeScript file, by its path from `dir`. */
  readonly compiled: Readonly<Record<string, string>>;
  readonly dataDir: string;
  readonly limits: Limits;
}

export const checkFileName = 'check.test.ts';

/** The file descriptor on which the child writes its events, one to a line, each after the job's token. */
export const eventDescriptor = 3;

export type Command = { type: 'start'; job: Job } | { type: 'answer'; text: string } | { type: 'stop' };

export interface Listening {
  readonly endpoints: readonly { readonly address: string; readonly binding: string; readonly contract: string }[];
  readonly wsdl: string | null;
  readonly page: string | null;
}

export type ChildEvent =
  | { type: 'output'; text: string }
  | { type: 'trace'; text: string }
  | { type: 'declared'; checks: { name: string; points: number }[] }
  | { type: 'check-started'; index: number }
  | { type: 'check-ended'; index: number; failure?: Failure }
  | { type: 'service-error'; error: ErrorReport }
  | { type: 'ask'; question: string; fallback: string }
  | { type: 'listening'; listening: Listening }
  | { type: 'problem'; problem: Problem }
  | { type: 'done' };
