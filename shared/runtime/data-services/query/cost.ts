import { badRequest } from '../error.ts';
import { STRING } from '../model/edm-types.ts';
import type { Expression } from './expressions.ts';
import { FUNCTIONS } from './functions.ts';

// SQLite cannot be interrupted, so a query that would keep it busy is refused before it runs.

/** How many characters the expressions of one query option may go through for each row. */
const MAX_WORK = 250_000;
/** How many times longer all the calls of `replace` together may make a text. */
const MAX_GROWTH = 100;
/** What a property's value is taken to hold. */
const USUAL_LENGTH = 100;
/** A search compares about this many characters in the time that other functions take for one. */
const SEARCH_SPEED = 32;

/** Adds up the work of expressions whose names and types have been checked, and refuses too much. */
export class Budget {
  readonly #letterPairs: number;
  #work = 0;
  #growth = 1;

  /** `letterPairs` is how many letters `tolower` and `toupper` replace one by one. */
  constructor(letterPairs: number) {
    this.#letterPairs = letterPairs;
  }

  /** Counts an expression that is worked out `times` for each row, and gives the length that its value may have. */
  spend(expression: Expression, times = 1): number {
    if (expression.kind === 'literal') return String(expression.value).length;
    if (expression.kind === 'path') return USUAL_LENGTH;
    const { name, args } = expression;
    const overload = FUNCTIONS.find((each) => each.name === name && each.params.length === args.length);
    const lengths = args.map((arg, at) => {
      const uses = times * (overload ? overload.sql.split(`{${at}}`).length - 1 : name === 'mod' ? 2 : 1);
      const length = this.spend(arg, uses);
      this.#add(uses * length);
      return length;
    });
    const [first = 0, second = 0] = lengths;
    if (/^(substringof|startswith|indexof|replace)$/.test(name)) this.#add((times * first * second) / SEARCH_SPEED);
    if (/^to(lower|upper)$/.test(name)) this.#add(times * this.#letterPairs * (first + this.#letterPairs));
    if (name === 'replace') return first * this.#grow(args);
    if (name === 'concat') return first + second;
    return overload?.returns === STRING ? first : 1;
  }

  #add(work: number): void {
    this.#work += work;
    if (this.#work <= MAX_WORK) return;
    throw badRequest('The query asks for too much work on each entity. Use fewer functions, or shorter texts in them.');
  }

  /** How many times longer one call of `replace` may make its text. */
  #grow([, from, to]: readonly Expression[]): number {
    const lengthOf = (arg?: Expression): number | undefined =>
      arg?.kind === 'literal' ? String(arg.value).length : undefined;
    const growth = Math.max(1, (lengthOf(to) ?? Infinity) / (lengthOf(from) || 1));
    this.#growth *= growth;
    if (this.#growth <= MAX_GROWTH) return growth;
    throw badRequest(`replace must put in a quoted text, and may make a value at most ${MAX_GROWTH} times longer.`);
  }
}
