import { describeValue, FormatException } from '../../errors.ts';
import type { Stored } from '../data-service.ts';
import { badRequest, unsupported } from '../error.ts';
import {
  BINARY,
  BOOLEAN,
  DATE_TIME,
  DECIMAL,
  DOUBLE,
  type EdmType,
  GUID,
  INT32,
  INT64,
  STRING,
} from '../model/edm-types.ts';

export interface Literal {
  readonly kind: 'literal';
  /** Null for `null`, which goes with any type. */
  readonly type: EdmType | null;
  readonly value: Stored;
}

interface Token {
  readonly text: string;
  readonly position: number;
  readonly literal: Literal | undefined;
}

const MAX_TOKENS = 1000;
const TOKEN = /([a-z]*)'((?:[^']|'')*)'|(-?\d+(?:\.\d+)?(?:e[+-]?\d+)?)([lmdf]?)|[\p{L}_][\p{L}\p{Nd}_]*|\S/giu;
const NAME = /^[\p{L}_]/u;
const PREFIXES = new Map([
  ['', STRING],
  ['datetime', DATE_TIME],
  ['guid', GUID],
  ['x', BINARY],
  ['binary', BINARY],
]);
const SUFFIXES = new Map([
  ['l', INT64],
  ['m', DECIMAL],
  ['d', DOUBLE],
  ['f', DOUBLE],
]);
const WORDS = new Map([
  ['true', BOOLEAN],
  ['false', BOOLEAN],
  ['INF', DOUBLE],
]);

/** The names, literals and signs of a key or a query option, to be taken from the front. */
export class Tokens {
  readonly #where: string;
  readonly #tokens: Token[] = [];
  #next = 0;

  /** `where` is what errors call the text at the start of a sentence, such as `$filter`. */
  constructor(text: string, where: string) {
    this.#where = where;
    for (const match of text.matchAll(TOKEN)) {
      if (match[0] === "'") {
        throw badRequest(`${where} has a text with no closing quote. Write a quote inside a text twice: 'O''Neil'.`);
      }
      if (this.#tokens.push({ text: match[0], position: match.index, literal: this.#literalIn(match) }) > MAX_TOKENS) {
        throw badRequest(`${where} has more than ${MAX_TOKENS} names, values and signs. Shorten it.`);
      }
    }
  }

  /** Takes the next token if it is one of these. */
  take<T extends string>(...choices: readonly T[]): T | undefined {
    const found = choices.find((choice) => choice === this.#tokens[this.#next]?.text);
    if (found) this.#next++;
    return found;
  }

  takeLiteral(): Literal | undefined {
    const literal = this.#tokens[this.#next]?.literal;
    if (literal) this.#next++;
    return literal;
  }

  name(expected: string): string {
    const token = this.#tokens[this.#next];
    if (!token || token.literal || !NAME.test(token.text)) throw this.#unexpected(expected);
    this.#next++;
    return token.text;
  }

  expect(sign: string, expected = `'${sign}'`): void {
    if (!this.take(sign)) throw this.#unexpected(expected);
  }

  expectEnd(expected: string): void {
    if (this.#next < this.#tokens.length) throw this.#unexpected(expected);
  }

  #unexpected(expected: string): Error {
    const token = this.#tokens[this.#next];
    const shown = token?.literal ? token.text.slice(0, 80) : describeValue(token?.text);
    const found = token ? `has ${shown} at character ${token.position + 1}` : 'ends';
    return badRequest(`${this.#where} ${found}, where it needs ${expected}.`);
  }

  #literalIn([text, prefix, quoted = '', digits, suffix = '']: RegExpMatchArray): Literal | undefined {
    try {
      if (prefix !== undefined) return quotedLiteral(prefix.toLowerCase(), quoted.replaceAll("''", "'"));
      if (digits !== undefined) return literalOf(SUFFIXES.get(suffix.toLowerCase()) ?? typeOfNumber(digits), digits);
      const type = WORDS.get(text);
      if (type) return literalOf(type, text);
      return text === 'null' ? { kind: 'literal', type: null, value: null } : undefined;
    } catch (error) {
      throw error instanceof FormatException
        ? badRequest(`${this.#where} has a value that cannot be read. ${error.message}`)
        : error;
    }
  }
}

function literalOf(type: EdmType, text: string): Literal {
  return { kind: 'literal', type, value: type.parse(text) };
}

function typeOfNumber(digits: string): EdmType {
  if (/[.e]/i.test(digits)) return DOUBLE;
  return Math.abs(Number(digits)) < 2 ** 31 ? INT32 : INT64;
}

function quotedLiteral(prefix: string, text: string): Literal {
  if (prefix === 'time' || prefix === 'datetimeoffset') {
    throw unsupported(`The literal ${prefix}'…'`, "Write datetime'2026-12-20T09:30:00'.");
  }
  const type = PREFIXES.get(prefix);
  if (!type) throw new FormatException(`${describeValue(prefix)} touches a quote. Put a space between them.`);
  if (type !== BINARY) return literalOf(type, text);
  if (!/^([\da-f]{2})*$/i.test(text)) throw new FormatException(`${describeValue(text)} is not pairs of hex digits.`);
  return { kind: 'literal', type, value: Buffer.from(text, 'hex') };
}
