// Measuring and fitting text that may hold colour codes. Every line returned opens and closes its own colours.
import { createRequire } from 'node:module';
import { asTyped } from '../as-typed.ts';

const esc = '\u001b';
const colourCode = new RegExp(`${esc}\\[[\\d;]*m`, 'g');
const codeOrCharacter = new RegExp(`${esc}\\[[\\d;]*m|.`, 'gsu');
const otherCodes = new RegExp(
  `${esc}(?:\\[[\\d;?]*[^\\d;?m]|\\][^\\u0007${esc}\\n]*)|(?!${esc}\\[[\\d;]*m|\\n)\\p{Cc}`,
  'gu',
);
const oneColumnEach = /^[ -\u00ac\u00ae-\u02ff\u2010-\u2027\u2039\u203a\u2190-\u21ff\u2500-\u25fc\u2713\u2717]*$/;

let stringWidth: ((text: string) => number) | undefined;

/** Stands for a space at which `wrap` should not break. */
export const glue = '\u00a0';

/** The number of columns that a line takes. */
export function widthOf(line: string): number {
  const plain = line.replace(colourCode, '');
  if (oneColumnEach.test(plain)) return plain.length;
  // Exact, but slow to load and to run, and nearly all of a lesson is plain letters.
  stringWidth ??= createRequire(import.meta.url)('string-width').default as (text: string) => number;
  return stringWidth(plain);
}

/** Text that cannot move the cursor or ring the bell, whoever printed it. Colours stay. */
export function harmless(text: string): string {
  return text.replaceAll('\t', '  ').replace(otherCodes, '');
}

function carryColours(lines: readonly string[]): string[] {
  let earlier = '';
  return lines.map((line) => {
    const whole = earlier + line;
    earlier = (whole.match(colourCode) ?? []).slice(-8).join('');
    return earlier ? `${whole}${esc}[0m` : whole;
  });
}

function cut(line: string, width: number): string[] {
  if (widthOf(line) <= width) return [line];
  const parts: string[] = [];
  let part = '';
  let used = 0;
  for (const [piece] of line.matchAll(codeOrCharacter)) {
    const needed = widthOf(piece);
    if (used > 0 && used + needed > width) {
      parts.push(part);
      [part, used] = ['', 0];
    }
    part += piece;
    used += needed;
  }
  return [...parts, part];
}

/** Breaks a line at exactly `width` columns, as a terminal would. */
export function breakLine(line: string, width: number): string[] {
  const parts = cut(line, width);
  return parts.length === 1 ? parts : carryColours(parts);
}

/** Cuts a word that is wider than a line. An address or a path is cut after a slash. */
function cutWord(word: string, width: number): string[] {
  const parts = cut(word, width);
  const head = parts.length > 1 && parts.length <= 3 && /^.*\w[/\\]/.exec(parts[0] ?? '')?.[0];
  return head ? [head, ...cutWord(word.slice(head.length), width)] : parts;
}

function wrapLine(line: string, width: number): string[] {
  const words = line.split(' ').flatMap((word) => (widthOf(word) > width ? word.split(glue) : word));
  const lines: string[] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const word of words.flatMap((each) => cutWord(each, width))) {
    const needed = widthOf(word);
    const fits = used + 1 + needed <= width;
    lines.push(fits ? `${lines.pop()} ${word}` : word);
    used = fits ? used + 1 + needed : needed;
  }
  return carryColours(lines).map((each) => each.replaceAll(glue, ' '));
}

/** Breaks text between words. */
export function wrap(text: string, width: number): string[] {
  return text.split('\n').flatMap((line) => wrapLine(line, Math.max(width, 1)));
}

/** As `wrap`, with each `wcf …` as it must be typed, and on one line if it fits on one. */
export function wrapMessage(text: string, width: number): string[] {
  return wrap(
    text.replace(/`wcf\b[^`\n]*`/g, (typed) => asTyped(typed).replaceAll(' ', glue)),
    width,
  );
}

/** Puts `mark` before the first line, and as much space before the others. */
export function hang(mark: string, lines: readonly string[]): string[] {
  const margin = ' '.repeat(widthOf(mark));
  return lines.map((line, index) => (index === 0 ? mark + line : line && margin + line));
}

/** Shortens a line that is too long, with an ellipsis. */
export function clip(line: string, width: number): string {
  if (widthOf(line) <= width) return line;
  return width < 2 ? '' : `${breakLine(line, width - 1)[0]}…`;
}

/** A line of exactly `width` columns. */
export function pad(line: string, width: number): string {
  const clipped = clip(line, width);
  return clipped + ' '.repeat(Math.max(width - widthOf(clipped), 0));
}

/** One line with a part at each end. The left one gives way. */
export function spread(left: string, right: string, width: number): string {
  const room = width - widthOf(right) - 1;
  return room < 8 ? clip(left, width) : `${pad(left, room)} ${right}`;
}

/** Joins blocks of lines, with an empty line between each two. */
export function paragraphs(...blocks: (readonly string[])[]): string[] {
  return blocks.filter((block) => block.length > 0).flatMap((block, index) => (index === 0 ? block : ['', ...block]));
}
