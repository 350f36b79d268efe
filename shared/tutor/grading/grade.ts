import { availableParallelism } from 'node:os';
import type { Exercise } from '../catalog/index.ts';
import { Checker, type CheckerOptions } from '../checker/index.ts';
import { total } from '../points.ts';
import { Likeness } from './likeness.ts';
import { Marker } from './marker.ts';
import { Marking, type Slip } from './marking.ts';
import type { ExerciseGrade, Gradebook, Outcome, SubmissionGrade } from './model.ts';
import type { PrivateChecks } from './private-checks.ts';
import { HandIn, noAnswer } from './submissions/hand-in.ts';
import type { Layout } from './submissions/layout.ts';
import type { Submission } from './submissions/roster.ts';

export interface Progress {
  readonly stage: 'Grading' | 'Second runs';
  readonly done: number;
  readonly count: number;
}

export interface GradeOptions extends Pick<CheckerOptions, 'limits' | 'offLimits'> {
  readonly exercises: readonly Exercise[];
  readonly layout: Layout;
  readonly privateChecks?: readonly PrivateChecks[];
  readonly onProgress?: (progress: Progress) => void;
  /** Aborting it ends every run, and the promise rejects. */
  readonly signal?: AbortSignal;
}

interface Column {
  readonly marker: Marker;
  readonly likeness: Likeness;
}

/** One student's answer to one exercise, without its files. */
interface Cell {
  readonly slip: Promise<Slip>;
  readonly notes: readonly string[];
  readonly outcome?: Outcome;
}

interface Row extends Pick<SubmissionGrade, 'name' | 'source' | 'problem' | 'notes'> {
  readonly cells: readonly Cell[];
}

/** Enough to keep the cores busy and the type checks in batches. No more answers than this are in memory. */
const answersAtOnce = Math.max(32, 2 * availableParallelism());

function cellFor(name: string, handIn: HandIn, { marker, likeness }: Column, marking: Marking): Cell {
  const answer = handIn.answerTo(marker.exercise, (each) => !each.problem && !likeness.isUntouched(each));
  if (!answer) {
    const none = noAnswer(handIn.emptiness ?? 'This exercise is missing from the submission.');
    return { slip: marking.mark(marker, none), notes: [], outcome: 'missing' };
  }
  likeness.add(name, answer);
  const outcome = answer.files.size > 0 && likeness.isUntouched(answer) ? 'untouched' : undefined;
  return { slip: marking.mark(marker, answer), notes: answer.notes ?? [], outcome };
}

async function gradeOf({ slip, notes, outcome }: Cell): Promise<ExerciseGrade> {
  const { grade } = await slip;
  if (notes.length === 0 && !outcome) return grade;
  return {
    ...grade,
    notes,
    outcome: outcome === 'untouched' && grade.score > 0 ? grade.outcome : (outcome ?? grade.outcome),
  };
}

async function addUp({ name, cells, ...rest }: Row): Promise<SubmissionGrade> {
  const exercises = await Promise.all(cells.map(gradeOf));
  const score = total(exercises.map((exercise) => exercise.score));
  return { name, score, maxScore: total(exercises.map(({ maxScore }) => maxScore)), exercises, ...rest };
}

async function markRows(
  submissions: readonly Submission[],
  columns: readonly Column[],
  { layout, onProgress }: GradeOptions,
): Promise<{ rows: Row[]; runs: number }> {
  const marking = new Marking();
  const rows: Row[] = [];
  function* steps(): Generator<Promise<Slip>> {
    for (const { name, source, node } of submissions) {
      const handIn = new HandIn(node, layout);
      const cells: Cell[] = [];
      for (const column of columns) {
        const cell = cellFor(name, handIn, column, marking);
        cells.push(cell);
        yield cell.slip;
      }
      rows.push({ name, source, problem: handIn.problem, notes: handIn.notes, cells });
    }
  }
  // The lanes share one generator, which reads an answer only when a lane is free for it.
  const slips = steps();
  let done = 0;
  const lane = async (): Promise<void> => {
    for (const slip of slips) {
      await slip;
      onProgress?.({ stage: 'Grading', done: ++done, count: submissions.length * columns.length });
    }
  };
  await Promise.all(Array.from({ length: answersAtOnce }, lane));
  const calmly = Math.max(1, availableParallelism() >> 1);
  await marking.secondRuns(calmly, (done, count) => onProgress?.({ stage: 'Second runs', done, count }));
  return { rows, runs: marking.runs };
}

/** Grades submissions from their source. What is wrong with one of them is in its grade, and never an error. */
export async function grade(submissions: readonly Submission[], options: GradeOptions): Promise<Gradebook> {
  const start = performance.now();
  const checker = new Checker(options);
  options.signal?.addEventListener('abort', () => void checker.close());
  try {
    const columns = options.exercises.map((exercise) => ({
      marker: new Marker(exercise, checker, options.privateChecks ?? []),
      likeness: new Likeness(exercise),
    }));
    const { rows, runs } = await markRows(submissions, columns, options);
    return {
      exercises: options.exercises,
      submissions: await Promise.all(rows.map(addUp)),
      matches: columns.flatMap(({ likeness }) => likeness.matches()),
      runs,
      seconds: Math.round((performance.now() - start) / 100) / 10,
    };
  } finally {
    await checker.close();
  }
}
