import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { printable } from '../printable.ts';
import { findPlace, placeInStack } from './places.ts';
import type { ErrorReport, Failure, Problem } from './protocol.ts';

const longestText = 20_000;
const equality =
  /^(?:(.+?): )?expected .* to (?:be null$|be .* \/\/ Object\.is equality$|(?:deeply |strictly )?equal )/s;
const inclusion = /^(.+?): expected (.*) to (?:include|contain) (.*)$/s;
const labelled = /^(.+?): expected (.*)$/s;
const promiseAsText = /\[object Promise\]|\bPromise \{/;
const stackFrame = /^ +at .*:\d+:\d+\)?( \{)?\n?/gm;

/** The learner knows their files by name, not by the temporary folder that they were copied to. */
export function tidy(dir: string, text: string): string {
  const plain = printable(text)
    .replaceAll(`${pathToFileURL(dir)}/`, '')
    .replaceAll(dir + sep, '');
  return plain.length > longestText ? `${plain.slice(0, longestText)}…` : plain;
}

/** Printed text, with any stack trace in it cut down to the learner's own lines. */
export function withOwnFrames(dir: string, text: string): string {
  return text.replace(stackFrame, (frame, brace?: string) => {
    if (placeInStack(dir, frame.replace(' {', ''))) return tidy(dir, frame);
    return brace ? '{\n' : '';
  });
}

function show(dir: string, value: unknown): string {
  if (value instanceof Error) return tidy(dir, `${value.name}: ${value.message}`);
  const isMatcher = typeof value === 'object' && value !== null && 'toAsymmetricMatcher' in value;
  const shown = isMatcher
    ? String((value.toAsymmetricMatcher as () => string)())
    : inspect(value, { depth: 6, breakLength: 64 });
  return tidy(dir, shown.replace(stackFrame, '$1'));
}

/** An error's message, and the learner's line that it came through. */
export function describeError(dir: string, error: unknown): ErrorReport {
  if (!(error instanceof Error)) return { message: `${show(dir, error)} was thrown` };
  // `await using` wraps the first error when disposing fails too, and the first is the cause.
  if (error.name === 'SuppressedError' && 'suppressed' in error) return describeError(dir, error.suppressed);
  const isPlain = error.name === 'AssertionError' || error.name === 'CheckFailure';
  const cause = error.cause instanceof Error ? error.cause.stack : undefined;
  return {
    message: isPlain ? tidy(dir, error.message) : show(dir, error),
    place: placeInStack(dir, error.stack) ?? placeInStack(dir, cause),
  };
}

/** A check's label for a value, as a sentence. It names the value, unless it is a sentence already. */
function sentenceFor(label: string): string {
  if (/[.?]$/.test(label)) return label;
  return /^[A-Z].* (should|must) /.test(label) ? `${label}.` : `Not as expected: ${label}.`;
}

/** The assertion's own words, on a line below the label. */
function withLabelApart(message: string): string {
  return message.replace(labelled, (_, label: string, rest: string) => `${sentenceFor(label)}\nExpected ${rest}`);
}

/** As `describeError`, with the two values when a comparison failed. */
export function describeFailure(dir: string, error: unknown): Failure {
  const failure = withValues(dir, error);
  if (!promiseAsText.test(failure.actual ?? '')) return failure;
  return { ...failure, message: `${failure.message}\nA promise stands where its result should. Is an await missing?` };
}

function withValues(dir: string, error: unknown): Failure {
  const report = describeError(dir, error);
  const [, subject, whole, part] = inclusion.exec(report.message) ?? [];
  if (subject && !/ (not|to not)$/.test(whole ?? '')) {
    return { ...report, message: sentenceFor(subject), expected: `to include ${part}`, actual: whole };
  }
  const { expected, actual, showDiff } = Object(error) as { expected?: unknown; actual?: unknown; showDiff?: boolean };
  const isAssertion = error instanceof Error && error.name === 'AssertionError';
  const words = report.message.replace(/ \/\/ Object\.is equality$/, '');
  const message = isAssertion ? withLabelApart(words) : words;
  const hasValues = showDiff !== false && (expected !== undefined || actual !== undefined);
  if (!hasValues || /\b(not to|to not) /.test(message)) return { ...report, message };
  // A plain comparison's own words only repeat the two values, cut short. What the check put before them is kept.
  const [, label = 'The result is not the expected one.'] = equality.exec(report.message) ?? [];
  const values = { expected: show(dir, expected), actual: show(dir, actual) };
  return { ...report, message: equality.test(report.message) ? sentenceFor(label) : message, ...values };
}

/** Explains an error that came while the learner's modules were being loaded. */
export function describeLoadError(dir: string, error: unknown): Problem {
  const report = describeError(dir, error);
  const [, module, name] = /module '(.+)' does not provide an export named '(.+)'/.exec(report.message) ?? [];
  if (!module || !name) return { ...report, kind: 'error', message: `Loading your code failed with ${report.message}` };
  if (!module.startsWith('.')) {
    return {
      ...report,
      kind: 'missing-export',
      message: `${module} exports nothing called ${name}. Check the spelling.`,
    };
  }
  const file = module.replace(/^\.\//, '');
  const declared = new RegExp(`\\b(class|const|function|let) +${name.replaceAll('$', '\\$')}\\b`);
  return {
    kind: 'missing-export',
    message: `${file} must export ${name}, and does not. Declare it under exactly that name, with "export" in front.`,
    place: findPlace(dir, join(dir, file), (line) => declared.test(line)),
  };
}

/** Explains an error that reached the top of the process. */
export function describeUncaught(dir: string, error: unknown): Problem {
  const { message, place } = describeError(dir, error);
  return { kind: 'error', message: `Nothing caught this error. Is a catch or an await missing? ${message}`, place };
}
