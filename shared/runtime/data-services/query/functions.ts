import { BOOLEAN, DATE_TIME, DOUBLE, type EdmType, INT32, STRING } from '../model/edm-types.ts';

/** A function of `$filter`. In its SQL, `{0}` stands for the first argument. */
export interface Overload {
  readonly name: string;
  readonly params: readonly EdmType[];
  readonly returns: EdmType;
  readonly sql: string;
}

type Entry = [name: string, params: EdmType[], returns: EdmType, sql: string];

const datePart = (name: string, format: string): Entry => [
  name,
  [DATE_TIME],
  INT32,
  `CAST(strftime('${format}', {0}) AS INTEGER)`,
];

// instr and substr take text as it is, where LIKE would ignore its case and give % and _ a meaning.
const ENTRIES: Entry[] = [
  ['substringof', [STRING, STRING], BOOLEAN, '(instr({1}, {0}) > 0)'],
  ['startswith', [STRING, STRING], BOOLEAN, '(instr({0}, {1}) = 1)'],
  ['endswith', [STRING, STRING], BOOLEAN, '(substr({0}, -length({1}), length({1})) = {1} COLLATE BINARY)'],
  ['length', [STRING], INT32, 'length({0})'],
  ['indexof', [STRING, STRING], INT32, '(instr({0}, {1}) - 1)'],
  ['replace', [STRING, STRING, STRING], STRING, 'replace({0}, {1}, {2})'],
  ['substring', [STRING, INT32], STRING, 'substr({0}, max({1}, 0) + 1)'],
  ['substring', [STRING, INT32, INT32], STRING, 'substr({0}, max({1}, 0) + 1, max({2}, 0))'],
  ['tolower', [STRING], STRING, 'lower({0})'],
  ['toupper', [STRING], STRING, 'upper({0})'],
  ['trim', [STRING], STRING, 'trim({0}, char(9, 10, 13, 32, 160))'],
  ['concat', [STRING, STRING], STRING, '({0} || {1})'],
  datePart('year', '%Y'),
  datePart('month', '%m'),
  datePart('day', '%d'),
  datePart('hour', '%H'),
  datePart('minute', '%M'),
  datePart('second', '%S'),
  ['round', [DOUBLE], DOUBLE, 'round({0})'],
  ['floor', [DOUBLE], DOUBLE, '(round({0}) - (round({0}) > {0}))'],
  ['ceiling', [DOUBLE], DOUBLE, '(round({0}) + (round({0}) < {0}))'],
];

export const FUNCTIONS: readonly Overload[] = ENTRIES.map(([name, params, returns, sql]) => ({
  name,
  params,
  returns,
  sql,
}));

/**
 * SQLite changes the case of A to Z only. This is SQL that changes other letters too: `pairs` is text in which each
 * letter is followed by the one that replaces it.
 */
export function replaceLetters(sql: string, pairs: string): string {
  return `(WITH RECURSIVE step(place, text) AS (SELECT 1, ${sql} UNION ALL
    SELECT place + 2, replace(text, substr(${pairs}, place, 1), substr(${pairs}, place + 1, 1))
    FROM step WHERE place < length(${pairs})) SELECT text FROM step WHERE place > length(${pairs}))`;
}

/** Those pairs, for the letters beyond ASCII that a query itself holds: no others can change what it matches. */
export function casePairs(query: string, to: 'tolower' | 'toupper'): string {
  const pairs = [...new Set(query.match(/[^\0-\x7f]/gu))].map((letter) =>
    to === 'tolower' ? letter.toUpperCase() + letter.toLowerCase() : letter.toLowerCase() + letter.toUpperCase(),
  );
  return [...new Set(pairs)].filter((pair) => [...pair].length === 2 && !/^(.)\1$/u.test(pair)).join('');
}
