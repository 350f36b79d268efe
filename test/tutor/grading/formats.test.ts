import { expect, test } from 'vitest';
import { renderGradebook } from '../../../shared/tutor/grading/index.ts';
import { widthOf } from '../../../shared/tutor/screens/layout.ts';
import { gradebookOf } from './fixture.ts';

test.each([
  ['Zoë Núñez', 'Zoë Núñez'],
  ['May', 'May'],
  ['Lovelace, Ada "A"', '"Lovelace, Ada ""A"""'],
  ['=1+1', "'=1+1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['-2', "'-2"],
  ['007', '"=""007"""'],
  ['12345678901234567890', '"=""12345678901234567890"""'],
  ['1E5', '"=""1E5"""'],
  ['3-4', '"=""3-4"""'],
  ['March 1', '"=""March 1"""'],
])('CSV keeps the name %s as text', (name, cell) => {
  expect(renderGradebook(gradebookOf([name]), 'csv')).toBe(
    `\ufeffName,Score,Max score,Percent,count-letters,Flags,Notes\r\n${cell},3,5,60,3,,\r\n`,
  );
});

test('the table fits its terminal, and cuts no name', () => {
  const long = 'Lovelace, Augusta Ada_1234567_assignsubmission_file';
  const table = renderGradebook(gradebookOf([long, '李明']), 'table', 60);
  expect(table).toContain(`${long}\n`);
  expect(table).toMatch(/李明 +0\/1 +3\/5 +60\.0/);
  expect(Math.max(...table.split('\n').map(widthOf))).toBeLessThanOrEqual(60);
});

test('the report escapes what students wrote, and counts the failures of each check', () => {
  const page = renderGradebook(gradebookOf(['<b>ada', 'bob'], '</pre><script>'), 'html');
  expect(page).not.toMatch(/<b>ada|<script/);
  expect(page).toMatch(/Count ignores case<\/td>.*2 of 2/s);
});

test.each(['csv', 'table', 'html', 'gradescope'] as const)('%s passes on a note about a failed exercise', (format) => {
  const book = gradebookOf(['ada']);
  Object.assign(book.submissions[0].exercises[0], { notes: ['service.ts is not UTF-8.'] });
  expect(renderGradebook(book, format)).toContain('service.ts is not UTF-8.');
});
