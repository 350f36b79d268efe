import chalk from 'chalk';
import { counted } from '../../../runtime/wording.ts';
import { printable } from '../../printable.ts';
import { clip, hang, pad, paragraphs, widthOf, wrap } from '../../screens/layout.ts';
import { type Gradebook, percent, type SubmissionGrade } from '../model.ts';
import { averages, chapterScore, chaptersOf, concernsOf, outcomeWords } from '../statistics.ts';

type Row = readonly string[];

const gap = '  ';

const widthsOf = (rows: readonly Row[]): number[] =>
  (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => widthOf(row[column] ?? ''))));

const spanOf = (widths: readonly number[]): number =>
  widths.reduce((sum, each) => sum + each + gap.length, -gap.length);

/** Names on the left and figures on the right. A name that is too long has a line of its own, and is never cut. */
function grid(rows: readonly Row[], width: number): string[] {
  const [longest = 0, ...widths] = widthsOf(rows);
  const room = Math.min(longest, Math.max(width - spanOf(widths) - gap.length, 10));
  const [header = '', ...body] = rows.flatMap(([name = '', ...figures]) => {
    const cells = figures.map((figure, column) => gap + figure.padStart(widths[column] ?? 0)).join('');
    return widthOf(name) > room ? [name, pad('', room) + cells] : [pad(name, room) + cells];
  });
  return [chalk.bold(header), chalk.dim('─'.repeat(widthOf(header))), ...body];
}

function classGrid(book: Gradebook, width: number): string[] {
  const rowsWith = (chapters: ReturnType<typeof chaptersOf>): Row[] => [
    ['Name', ...chapters.map(({ number }) => `Ch ${number}`), 'Passed', 'Score', '%'],
    ...book.submissions.map((each) => [
      each.name,
      ...chapters.map((chapter) => String(chapterScore(book, each, chapter))),
      `${each.exercises.filter(({ status }) => status === 'passed').length}/${each.exercises.length}`,
      `${each.score}/${each.maxScore}`,
      percent(each).toFixed(1),
    ]),
  ];
  const chapters = chaptersOf(book);
  const detailed = rowsWith(chapters);
  return grid(chapters.length > 1 && spanOf(widthsOf(detailed)) <= width ? detailed : rowsWith([]), width);
}

function exerciseGrid({ exercises }: SubmissionGrade, width: number): string[] {
  const rows = exercises.map(({ id, outcome, score, maxScore }) => [id, outcomeWords[outcome], `${score}/${maxScore}`]);
  return grid([['Exercise', 'Result', 'Score'], ...rows], width);
}

function section(title: string, items: readonly string[], width: number): string[] {
  if (items.length === 0) return [];
  return [chalk.bold(title), ...items.flatMap((item) => hang('- ', wrap(printable(item), width - 2)))];
}

/** The scores, then what an instructor should look at. One submission is shown exercise by exercise. */
export function renderTable(book: Gradebook, width: number): string {
  const { submissions, matches, exercises, runs, seconds } = book;
  const [first, second] = submissions;
  const flags = matches.map(
    (match) =>
      `${match.exercise}, identical to ${match.with === 'solution' ? 'the solution' : match.with}: ${match.names.join(', ')}`,
  );
  const concerns = submissions.flatMap((each) => concernsOf(each).map((text) => `${each.name}: ${clip(text, 300)}`));
  const { mean, median } = averages(book);
  const size = `${counted(submissions.length, 'submission')}, ${counted(exercises.length, 'exercise')}`;
  const summary = `${size}; ${counted(runs, 'distinct answer')} run in ${seconds} s.${second ? ` Mean ${mean}%, median ${median}%.` : ''}`;
  const lines = paragraphs(
    first && !second && !first.problem ? exerciseGrid(first, width) : [],
    classGrid(book, width),
    section('Needs a look', concerns, width),
    section('Flags, which change no score', flags, width),
    wrap(summary, width),
  );
  return `${lines.join('\n')}\n`;
}
