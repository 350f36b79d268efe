import { WORST_CASES } from './worst-cases/index.ts';
import { refusalOf } from './worst-cases/worst-case.ts';

/** Four times the input may take this many times as long. A quadratic reader takes sixteen. */
const MAX_GROWTH = 9;
/** Shorter times are mostly noise. */
const NOTICEABLE_MILLISECONDS = 500;

function millisecondsOf(work: () => unknown): number {
  const start = process.cpuUsage();
  refusalOf(work);
  return Math.round(process.cpuUsage(start).user / 1000);
}

/** Times the worst cases whose names hold the text, at a quarter of their size and at all of it. False if one grew too fast. */
export function timeWorstCases(text: string): boolean {
  let isFine = true;
  for (const [name, { size, prepare }] of WORST_CASES.filter(([name]) => name.includes(text))) {
    const [small, large] = [size / 4, size].map((each) => millisecondsOf(prepare(each)));
    const isFinding = large > NOTICEABLE_MILLISECONDS && large > MAX_GROWTH * small;
    console.log(`${name.padEnd(64)} ${small} ms, ${large} ms${isFinding ? ': grows faster than its input' : ''}`);
    isFine &&= !isFinding;
  }
  return isFine;
}
