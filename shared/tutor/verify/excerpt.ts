const gap = /^\s*(\/\/ *)?…\s*$/;
const guid = /\b[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\b/gi;

const linesOf = (text: string): string[] => text.split('\n').map((line) => line.trim().replace(guid, '<guid>'));

/** How many of the wanted lines stand in the source from `start` on. */
function matchLength(wanted: readonly string[], source: readonly string[], start: number): number {
  const index = wanted.findIndex((line, offset) => line !== source[start + offset]);
  return index < 0 ? wanted.length : index;
}

/** The runs of lines between an excerpt's gaps, without blank lines at their ends, and where each begins. */
function runsOf(excerpt: string): { offset: number; lines: string[] }[] {
  const runs = [{ offset: 0, lines: [] as string[] }];
  for (const [index, line] of linesOf(excerpt).entries()) {
    const run = runs.at(-1);
    if (gap.test(line)) runs.push({ offset: index + 1, lines: [] });
    else if (run && !line && run.lines.length === 0) run.offset++;
    else run?.lines.push(line);
  }
  for (const { lines } of runs) while (lines.at(-1) === '') lines.pop();
  return runs.filter(({ lines }) => lines.length > 0);
}

export interface Drift {
  /** The index of the excerpt's first line that is not in the source. */
  readonly index: number;
  /** What the source has in its place, when the lines before it do match. */
  readonly found?: string;
}

/** Where an excerpt parts from its source, if it does. Indentation does not count, and any guid matches any other. */
export function findDrift(excerpt: string, sourceText: string): Drift | undefined {
  const source = linesOf(sourceText);
  let from = 0;
  for (const { offset, lines } of runsOf(excerpt)) {
    const lengths = source.map((_, start) => (start < from ? 0 : matchLength(lines, source, start)));
    const longest = lengths.reduce((a, b) => Math.max(a, b), 0);
    from = lengths.indexOf(longest) + longest;
    if (longest < lines.length) return { index: offset + longest, found: longest > 0 ? source[from] : undefined };
  }
  return undefined;
}
