// Draws a lesson's text diagram as SVG. As text it would need a font in which every line and arrow is one cell wide.
import { html, type Markup } from '../markup.ts';

const [cellWidth, cellHeight] = [10, 22];

/** The sides of its cell that each character's line reaches: left, right, up, down. */
const lines: Readonly<Record<string, string>> = {
  ...{ '─': 'lr', '│': 'ud', '┌': 'rd', '┐': 'ld', '└': 'ru', '┘': 'lu', '╭': 'rd', '╮': 'ld', '╰': 'ru', '╯': 'lu' },
  ...{ '├': 'udr', '┤': 'udl', '┬': 'lrd', '┴': 'lru', '┼': 'lrud', '▲': 'd', '▼': 'u' },
};

const strokes: Readonly<Record<string, string>> = {
  l: `h-${cellWidth / 2}`,
  r: `h${cellWidth / 2}`,
  u: `v-${cellHeight / 2}`,
  d: `v${cellHeight / 2}`,
};

/** Each arrowhead's outline, from the middle of its cell. */
const heads: Readonly<Record<string, string>> = {
  '▶': 'm-5-5l11 5-11 5z',
  '◀': 'm5-5l-11 5 11 5z',
  '▲': 'm-5 3l5-11 5 11z',
  '▼': 'm-5-3l5 11 5-11z',
};

const drawn = [...Object.keys(lines), ...Object.keys(heads)].join('');
const phrases = new RegExp(`[^ ${drawn}]+(?: [^ ${drawn}]+)*`, 'g');

function pathOf(rows: readonly string[], draw: (character: string) => string[]): string {
  const cells = rows.flatMap((row, y) =>
    row
      .split('')
      .flatMap((character, x) =>
        draw(character).map((part) => `M${(x + 0.5) * cellWidth} ${(y + 0.5) * cellHeight}${part}`),
      ),
  );
  return cells.join('');
}

function labels(row: string, y: number): Markup[] {
  return [...row.matchAll(phrases)].map(
    ({ 0: text, index }) =>
      html`<text x="${index * cellWidth}" y="${(y + 0.75) * cellHeight}" textLength="${text.length * cellWidth}">${text}</text> `,
  );
}

export function diagram(text: string): Markup {
  const rows = text.split('\n');
  const width = Math.max(1, ...rows.map(({ length }) => length)) * cellWidth;
  const outline = pathOf(rows, (character) => [...(lines[character] ?? '')].map((side) => strokes[side] ?? ''));
  const arrows = pathOf(rows, (character) => (heads[character] ? [heads[character]] : []));
  return html`<figure class="diagram">
    <svg viewBox="0 0 ${width} ${rows.length * cellHeight}" style="width:${width / 17}em" aria-label="Diagram">
      <path class="lines" d="${outline}"/><path class="heads" d="${arrows}"/>${rows.map(labels)}
    </svg>
  </figure>`;
}
