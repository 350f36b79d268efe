import { stripVTControlCharacters } from 'node:util';
import type { Gradebook } from '../model.ts';
import { renderReport } from '../report/index.ts';
import { renderCsv } from './csv.ts';
import { renderGradescope } from './gradescope.ts';
import { renderTable } from './table.ts';

export const formats = ['table', 'csv', 'json', 'html', 'gradescope'] as const;

export type Format = (typeof formats)[number];

/** The whole text of a gradebook in one format. A table has colour only on a terminal, whose `columns` it then fits. */
export function renderGradebook(book: Gradebook, format: Format, columns?: number): string {
  switch (format) {
    case 'table':
      return columns ? renderTable(book, columns) : stripVTControlCharacters(renderTable(book, 120));
    case 'csv':
      return renderCsv(book);
    case 'json':
      return `${JSON.stringify({ submissions: book.submissions, matches: book.matches })}\n`;
    case 'html':
      return renderReport(book);
    case 'gradescope':
      return book.submissions.map((submission) => renderGradescope(book, submission)).join('');
  }
}
