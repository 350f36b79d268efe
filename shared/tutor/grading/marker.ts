import { messageOf } from '../../runtime/errors.ts';
import type { Exercise } from '../catalog/index.ts';
import {
  type Answer,
  type Checker,
  errorText,
  judge,
  starterAnswer,
  type Verdict,
  verdictJson,
} from '../checker/index.ts';
import { total } from '../points.ts';
import type { CheckGrade, ExerciseGrade } from './model.ts';
import type { PrivateChecks } from './private-checks.ts';

const longestMessage = 2000;

/** How trouble reads that a busy machine can cause in a right answer. */
const soundsOfDelay = /time[sd]? ?out|did not (finish|come|happen)|\bwithin\b|\bwaited\b|SIGKILL|EAGAIN|EMFILE|ENOMEM/i;

export interface Mark {
  readonly grade: ExerciseGrade;
  /** It failed in a way that the load on the machine could explain. */
  readonly isDoubtful: boolean;
}

function isDoubtful({ problem, checks, typeErrors }: Verdict): boolean {
  if (problem && ['endless-loop', 'never-settles', 'crash'].includes(problem.kind)) return true;
  const errors = [problem, ...typeErrors, ...checks.flatMap(({ failure }) => [failure, failure?.serviceError])];
  const values = checks.map(({ failure }) => failure?.actual);
  return [...errors.map((error) => error?.message), ...values].some((text) => soundsOfDelay.test(text ?? ''));
}

function gradeOf(verdict: Verdict, privateCount: number): ExerciseGrade {
  const json = verdictJson(verdict);
  const checks = json.checks.map((check, index): CheckGrade => {
    const message =
      check.message.length > longestMessage ? `${check.message.slice(0, longestMessage)}…` : check.message;
    return { ...check, message, ...(index >= json.checks.length - privateCount && { private: true }) };
  });
  const { problem, status } = verdict;
  const reason = problem && errorText(problem).slice(0, longestMessage);
  return { ...json, score: total([json.score]), checks, outcome: problem ? 'stopped' : status, reason };
}

/** Marks answers to one exercise, by the course's checks and the instructor's together. */
export class Marker {
  readonly exercise: Exercise;
  readonly #checker: Checker;
  /** The same exercise again for each file of private checks. */
  readonly #extras: readonly Exercise[];

  constructor(exercise: Exercise, checker: Checker, privateChecks: readonly PrivateChecks[]) {
    this.exercise = exercise;
    this.#checker = checker;
    this.#extras = privateChecks
      .filter((file) => file.exercise.id === exercise.id)
      .map(({ path, points }) => ({ ...exercise, checkFile: path, points }));
  }

  /** Rejects only when the checker fails on the starter too, for then no answer is to blame. */
  async mark(answer: Answer): Promise<Mark> {
    try {
      return await this.#mark(answer);
    } catch (error) {
      await this.#checker.check(this.exercise, starterAnswer(this.exercise));
      const message = `This answer could not be checked: ${messageOf(error).split('\n')[0]}`;
      return this.#mark({ files: new Map(), problem: { kind: 'crash', message } });
    }
  }

  async #mark(answer: Answer): Promise<Mark> {
    const stock = await this.#checker.check(this.exercise, answer);
    const extras: Verdict[] = [];
    for (const extra of this.#extras) {
      // Code that has been stopped once scores 0, so it is not run again.
      const unlessStopped = { ...answer, problem: stock.problem };
      extras.push(await this.#checker.check(extra, unlessStopped, { typeCheck: false }));
    }
    const all = [stock, ...extras];
    const verdict = judge({
      ...stock,
      maxScore: total(all.map(({ maxScore }) => maxScore)),
      checks: all.flatMap(({ checks }) => checks),
      problem: all.find(({ problem }) => problem)?.problem,
    });
    return { grade: gradeOf(verdict, verdict.checks.length - stock.checks.length), isDoubtful: isDoubtful(verdict) };
  }
}
