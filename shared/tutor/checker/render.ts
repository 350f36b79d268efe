import chalk from 'chalk';
import { counted } from '../../runtime/wording.ts';
import type { ErrorReport, Failure, Place } from '../child/protocol.ts';
import { clip, widthOf, wrapMessage } from '../screens/layout.ts';
import type { CheckResult, Verdict } from './verdict.ts';

export interface Layout {
  readonly width: number;
  /** Put before each file's name, so that a terminal can make it a link. */
  readonly dir?: string;
}

const shownTypeErrors = 3;
const shownOutputLines = 12;
const shownPassingOutputLines = 4;
const shownMessageLines = 30;
const shownReasonLines = 3;

/** A line's own indentation, or less if that saves its longest word from being cut. */
function indentOf(line: string, width: number): number {
  const indent = Math.min(line.length - line.trimStart().length, 24);
  const spare = width - line.split(' ').reduce((most, word) => Math.max(most, widthOf(word)), 0);
  return spare < 0 ? indent : Math.min(indent, spare);
}

/** Wraps text within the width, moved right by some columns. Continuation lines keep their line's indentation. */
export function indented(text: string, by: number, { width }: Layout): string[] {
  return text.split('\n').flatMap((line) => {
    const margin = ' '.repeat(by + indentOf(line, width - by));
    return wrapMessage(line.trim(), Math.max(width - margin.length, 10)).map((part) => (margin + part).trimEnd());
  });
}

/** A line that begins with a mark, and whose continuation lines clear it. */
function marked(mark: string, text: string, layout: Layout): string[] {
  const [first = '', ...rest] = indented(text, 2, layout);
  return [`${mark} ${first.trimStart()}`, ...rest];
}

function firstLines(text: string, count: number): string {
  const lines = text.trimEnd().split('\n');
  // One line more takes no more room than saying so.
  return lines.length <= count + 1
    ? lines.join('\n')
    : [...lines.slice(0, count), `… and ${lines.length - count} more lines`].join('\n');
}

function placeLines({ file, line, code }: Place, layout: Layout): string[] {
  const where = `    at ${chalk.cyan(`${layout.dir ? `${layout.dir}/` : ''}${file}:${line}`)}`;
  return code ? [where, ...indented(chalk.dim(code), 6, layout)] : [where];
}

function errorLines({ message, place }: ErrorReport, layout: Layout): string[] {
  return [...indented(message, 4, layout), ...(place ? placeLines(place, layout) : [])];
}

function valueLines(label: string, value: string | undefined, layout: Layout): string[] {
  if (value === undefined) return [];
  if (!value.includes('\n')) return indented(`${label} ${value}`, 4, layout);
  return [`    ${label}`, ...indented(firstLines(value, shownMessageLines), 6, layout)];
}

/** Each check reads a config file afresh, and so repeats its warnings. */
function withWarningsOnce(output: string): string {
  const seen = new Set<string>();
  return output.replace(/^Warning: .*\n/gm, (warning) => {
    if (seen.has(warning)) return '';
    seen.add(warning);
    return warning;
  });
}

function outputLines(output: string, layout: Layout): string[] {
  if (!output.trim()) return [];
  const shown = firstLines(withWarningsOnce(output), shownOutputLines);
  return [chalk.bold('    Your code printed:'), ...indented(shown, 6, layout)];
}

/** With no failure to explain, output is kept short and quiet, so that a logged error does not read as one. */
function passingOutputLines(output: string, layout: Layout): string[] {
  if (!output.trim()) return [];
  const shown = indented(firstLines(withWarningsOnce(output), shownPassingOutputLines), 2, layout);
  return ['', ...['Printed while the checks ran:', ...shown].map((line) => chalk.dim(line))];
}

function failureLines(failure: Failure, layout: Layout): string[] {
  const { message, place, expected, actual, serviceError } = failure;
  return [
    ...indented(firstLines(message, shownOutputLines), 4, layout),
    ...valueLines(chalk.green('Expected:'), expected, layout),
    ...valueLines(chalk.red('Actual:  '), actual, layout),
    ...(place ? placeLines(place, layout) : []),
    ...(serviceError
      ? errorLines({ ...serviceError, message: `The service threw ${serviceError.message}` }, layout)
      : []),
  ];
}

/** Wrapped text that takes a few lines at most. */
function briefLines(text: string, layout: Layout): string[] {
  const lines = indented(text.trim().replace(/\s*\n\s*/g, ' '), 4, layout);
  if (lines.length <= shownReasonLines) return lines;
  const [last, next] = lines.slice(shownReasonLines - 1);
  return [...lines.slice(0, shownReasonLines - 1), clip(`${last} ${next?.trim()}`, layout.width)];
}

/** Two values from the line at which they first differ, since only a little of each can be shown. */
function fromFirstDifference(expected = '', actual = ''): string[] {
  const [wanted, found] = [expected.split('\n'), actual.split('\n')];
  const same = wanted.findIndex((line, index) => line !== found[index]);
  return [wanted, found].map((lines) => (same > 1 ? ['…', ...lines.slice(same)] : lines).join('\n'));
}

/** Why a check failed, without the evidence. */
function reasonLines({ message, expected, actual, serviceError }: Failure, layout: Layout): string[] {
  const [wanted, found] = fromFirstDifference(expected, actual);
  return [
    // What the service threw says more than the fault that hides it.
    serviceError && message.includes('due to an internal error') ? '' : message,
    expected === undefined ? '' : `${chalk.green('Expected:')} ${wanted}`,
    actual === undefined ? '' : `${chalk.red('Actual:  ')} ${found}`,
    serviceError ? `The service threw ${serviceError.message}` : '',
  ].flatMap((text) => (text ? briefLines(text, layout) : []));
}

/** The first failure is explained in full. Each later one gets a short reason, unless that would repeat a long one. */
function explanationLines(failure: Failure, previous: Failure | undefined, layout: Layout): string[] {
  if (!previous) return failureLines(failure, layout);
  const lines = reasonLines(failure, layout);
  const isRepeat = lines.length > 1 && lines.join() === reasonLines(previous, layout).join();
  return isRepeat ? indented(chalk.dim('The same reason as the failure above.'), 4, layout) : lines;
}

function heading({ name, points, passed, failure }: CheckResult, layout: Layout): string[] {
  const mark = passed ? chalk.green('✓') : failure ? chalk.red('✗') : chalk.dim('-');
  const worth = points === 0 ? 'must keep working' : `${passed ? points : 0}/${points}`;
  return marked(mark, `${name} ${chalk.dim(`(${passed || failure ? worth : 'not run'})`)}`, layout);
}

function checkLines({ status, checks, problem, output }: Verdict, layout: Layout): string[] {
  const failed = checks.filter(({ failure }) => failure);
  const [first] = failed;
  if (problem && !checks.some(({ passed }) => passed)) {
    return outputLines(output + checks.map((check) => check.output).join(''), layout);
  }
  const printed = first ? output + first.output : output + checks.map((check) => check.output).join('');
  return [
    ...checks.flatMap((check) => [
      ...heading(check, layout),
      ...(check.failure && !problem
        ? explanationLines(check.failure, failed[failed.indexOf(check) - 1]?.failure, layout)
        : []),
      ...(check === first ? outputLines(printed, layout) : []),
    ]),
    ...(first ? [] : (status === 'passed' ? passingOutputLines : outputLines)(printed, layout)),
  ];
}

function typeErrorLines({ typeErrors }: Verdict, layout: Layout): string[] {
  const hidden = typeErrors.length - shownTypeErrors;
  return [
    ...typeErrors
      .slice(0, shownTypeErrors)
      .flatMap(({ message, place }) => [
        `${chalk.red('✗')} Type error`,
        ...errorLines({ message: firstLines(message, 4), place }, layout),
      ]),
    ...(hidden > 0 ? [`  … and ${counted(hidden, 'more type error')}`] : []),
  ];
}

function messageLines({ checks }: Verdict, layout: Layout): string[] {
  const [first, second] = checks.filter(({ failure }) => failure);
  const messages = first?.failure?.messages ?? [];
  if (messages.length === 0) return [];
  const shown = messages.flatMap((message) => indented(firstLines(message, shownMessageLines), 0, layout));
  return ['', chalk.bold(`The last call before ${second ? 'the first' : 'that'} failure:`), ...shown];
}

function summary({ status, score, maxScore, checks, problem }: Verdict): string {
  const points = `${score} of ${maxScore} points`;
  if (status === 'passed') return chalk.green.bold(`Passed: ${points}`);
  const guardFailed = !problem && checks.some((check) => check.points === 0 && !check.passed);
  return chalk.red.bold(`Not yet: ${points}`) + (guardFailed ? ' (breaking what already worked scores 0)' : '');
}

/** Explains why a program or a run of the checks stopped. */
export function renderProblem({ message, place }: ErrorReport, layout: Layout): string {
  return [...marked(chalk.red('✗'), message, layout), ...(place ? placeLines(place, layout) : [])].join('\n');
}

/** A verdict as text. What matters most comes first, so a small screen may cut off the end. */
export function renderVerdict(verdict: Verdict, layout: Layout): string {
  return [
    summary(verdict),
    ...verdict.notes.flatMap((note) => marked(chalk.yellow('!'), note, layout)),
    ...(verdict.problem ? [renderProblem(verdict.problem, layout)] : []),
    ...typeErrorLines(verdict, layout),
    ...checkLines(verdict, layout),
    ...messageLines(verdict, layout),
  ].join('\n');
}
