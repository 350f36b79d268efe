import { type Gradebook, percent, type SubmissionGrade } from '../model.ts';
import { concernsOf, flagFor } from '../statistics.ts';

const longestCell = 32_000;
const formula = /^\s*[=+\-@＝＋－＠]/;
const month =
  'jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|(nov|dec)(ember)?';
const numberOrDate = new RegExp(`^(true|false|(?=.*\\d)(${month}|[ap]m|[\\d .,:/%$€£()e+-])+)$`, 'i');

/** Quotes alone do not stop a spreadsheet from running `=1+1`, or from turning `007` into 7 and `3-4` into a date. */
function asText(text: string): string {
  if (formula.test(text)) return `'${text}`;
  return numberOrDate.test(text) ? `="${text}"` : text;
}

function cell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = asText(value);
  return /[",;\t\r\n]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function flagsOf(book: Gradebook, { name, exercises }: SubmissionGrade): string {
  return exercises
    .flatMap(({ id }) => {
      const flag = flagFor(book, name, id);
      return flag ? `${id}: ${flag}` : [];
    })
    .join(' | ');
}

/** A row for each submission and a column for each exercise. The byte-order mark tells Excel that it is UTF-8. */
export function renderCsv(book: Gradebook): string {
  const header = ['Name', 'Score', 'Max score', 'Percent', ...book.exercises.map(({ id }) => id), 'Flags', 'Notes'];
  const rows = book.submissions.map((submission) => {
    const { name, score, maxScore, exercises } = submission;
    const scores = exercises.map((exercise) => exercise.score);
    const notes = concernsOf(submission).join(' | ').slice(0, longestCell);
    return [name, score, maxScore, percent(submission), ...scores, flagsOf(book, submission), notes];
  });
  return `\ufeff${[header, ...rows].map((row) => `${row.map(cell).join(',')}\r\n`).join('')}`;
}
