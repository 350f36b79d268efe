// The course as a list with progress, for `wcf list` and the list screen.
import chalk from 'chalk';
import type { Chapter, Course, Exercise } from '../catalog/index.ts';
import { type Progress, statusIn } from '../workspace/index.ts';
import { pad, spread } from './layout.ts';

const marks = {
  passed: (): string => chalk.green('✓'),
  failed: (): string => chalk.yellow('•'),
  todo: (): string => ' ',
};

/** What the marks mean. */
export const legend = '✓ passed   • begun   → you are here';

function countPassed(exercises: readonly Exercise[], progress: Progress): number {
  return exercises.filter((exercise) => statusIn(progress, exercise) === 'passed').length;
}

/** A bar of `cells` columns and the count of exercises passed. It is empty only at none, and full only at all. */
export function progressBar({ exercises }: Course, progress: Progress, cells: number): string {
  const passed = countPassed(exercises, progress);
  const filled = passed === 0 ? 0 : Math.max(1, Math.floor((passed / exercises.length) * cells));
  const bar = chalk.green('█'.repeat(filled)) + chalk.dim('░'.repeat(cells - filled));
  return `${bar} ${passed}/${exercises.length}`;
}

export function chapterLine(chapter: Chapter, progress: Progress, width: number): string {
  const { number, title, id, exercises } = chapter;
  const name = `${chalk.bold(`${number}. ${title}`)}  ${chalk.dim(id)}`;
  return spread(name, `${countPassed(exercises, progress)}/${exercises.length}`, width);
}

/** `idWidth` is the room for the exercise's id, which is never cut: it is what a learner types. */
export function exerciseLine(exercise: Exercise, progress: Progress, idWidth: number, width: number): string {
  const status = statusIn(progress, exercise);
  const score = status === 'todo' ? '-' : String(progress.exercises[exercise.id]?.score ?? 0);
  const facts = chalk.dim(`${exercise.kind.padEnd(5)} ${`${score}/${exercise.points}`.padStart(5)}`);
  const name = `${marks[status]()} ${chalk.cyan(exercise.id.padEnd(idWidth))}`;
  return width < idWidth + 30 ? name.trimEnd() : spread(`${name}  ${exercise.title}`, facts, width);
}

export function quizLine(chapter: Chapter, progress: Progress, width: number): string {
  const quiz = progress.chapters[chapter.id]?.quiz;
  if (!quiz) return pad('  Quiz', width);
  return spread(`${marks.passed()} Quiz`, chalk.dim(`${quiz.correct}/${quiz.total}`), width);
}

/** The width of the id column. */
export function idWidthOf({ exercises }: Course): number {
  return Math.max(0, ...exercises.map(({ id }) => id.length));
}
