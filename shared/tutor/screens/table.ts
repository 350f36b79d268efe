import chalk from 'chalk';
import { glue, hang, pad, paragraphs, widthOf, wrap } from './layout.ts';

type Row = readonly string[];

const divider = ' │ ';

function widest(texts: readonly string[]): number {
  return Math.max(1, ...texts.map(widthOf));
}

/** Takes room from the column with most to spare until the table fits. Undefined when words would have to be cut. */
function columnWidths(header: Row, rows: readonly Row[], width: number): number[] | undefined {
  const columns = header.map((title, index) => {
    const cells = [title, ...rows.map((row) => row[index] ?? '')];
    return { width: widest(cells), least: widest(cells.flatMap((cell) => cell.replaceAll(glue, ' ').split(' '))) };
  });
  const natural = columns.reduce((sum, column) => sum + column.width + divider.length, -divider.length);
  for (let excess = natural - width; excess > 0; excess--) {
    const [roomiest] = columns.filter((column) => column.width > column.least).sort((a, b) => b.width - a.width);
    if (!roomiest) return undefined;
    roomiest.width--;
  }
  return columns.map((column) => column.width);
}

function gridRow(row: Row, widths: readonly number[]): string[] {
  const cells = widths.map((width, index) => wrap(row[index] ?? '', width));
  return Array.from({ length: Math.max(...cells.map((cell) => cell.length)) }, (_, line) =>
    widths
      .map((width, index) => pad(cells[index]?.[line] ?? '', width))
      .join(chalk.dim(divider))
      .trimEnd(),
  );
}

function record(header: Row, row: Row, width: number): string[] {
  const labelWidth = widest(header) + 2;
  return row.flatMap((cell, index) => {
    const label = chalk.bold(header[index] ?? '');
    if (labelWidth > width / 3) return [...wrap(label, width), ...hang('  ', wrap(cell, width - 2))];
    return hang(pad(label, labelWidth), wrap(cell, width - labelWidth));
  });
}

/** A table within `width` columns: a grid with wrapped cells, or, when even that is too wide, a record for each row. */
export function renderTable(header: Row, rows: readonly Row[], width: number): string[] {
  const widths = columnWidths(header, rows, width);
  if (!widths) return paragraphs(...rows.map((row) => record(header, row, width)));
  const rule = chalk.dim(widths.map((each) => '─'.repeat(each)).join('─┼─'));
  const body = rows.map((row) => gridRow(row, widths));
  const isRuled = body.some((lines) => lines.length > 1);
  return [
    ...gridRow(
      header.map((title) => chalk.bold(title)),
      widths,
    ),
    ...body.flatMap((lines, index) => (isRuled || index === 0 ? [rule, ...lines] : lines)),
  ];
}
