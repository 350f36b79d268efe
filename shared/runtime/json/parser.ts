import { describeValue, FormatException, QuotaExceededException } from '../errors.ts';

/** A number as it was written. `JSON.parse` would round a `long`, and drop a `decimal`'s last zeros. */
export class JsonNumber {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** An object is a `Map`, so a key such as `__proto__` is a key like any other. */
export type JsonValue = null | boolean | string | JsonNumber | JsonValue[] | Map<string, JsonValue>;

const SPACE = /[ \t\r\n]*/y;
const WORD = /true|false|null/y;
/** WCF writes the last three for a `double`, though JSON does not have them. */
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|NaN|-?INF/y;

/** Parses JSON without losing a digit. `maxDepth` limits how far arrays and objects nest. */
export function parseJson(text: string, maxDepth: number): JsonValue {
  return new Parser(text, maxDepth).document();
}

/** A short description of a parsed value, for error messages. */
export function describeJson(value: JsonValue): string {
  if (value instanceof JsonNumber) return value.text.slice(0, 80);
  return value instanceof Map ? 'an object' : describeValue(value);
}

class Parser {
  readonly #text: string;
  readonly #maxDepth: number;
  #position = 0;

  constructor(text: string, maxDepth: number) {
    this.#text = text;
    this.#maxDepth = maxDepth;
  }

  document(): JsonValue {
    const value = this.#value(1);
    if (this.#peek() !== undefined) throw this.#expected('the end');
    return value;
  }

  #value(depth: number): JsonValue {
    const first = this.#peek();
    if (first === '"') return this.#string();
    if (first === '[' || first === '{') {
      if (depth > this.#maxDepth) {
        throw new QuotaExceededException(
          `The JSON is nested more than ${this.#maxDepth} deep. Raise maxDepth in the readerQuotas of the receiver's binding.`,
        );
      }
      return first === '[' ? this.#array(depth) : this.#object(depth);
    }
    const number = this.#match(NUMBER);
    if (number) return new JsonNumber(number);
    const word = this.#match(WORD);
    if (word) return word === 'null' ? null : word === 'true';
    throw this.#expected('a value');
  }

  #array(depth: number): JsonValue[] {
    const items: JsonValue[] = [];
    this.#eachUpTo(']', () => items.push(this.#value(depth + 1)));
    return items;
  }

  #object(depth: number): Map<string, JsonValue> {
    const members = new Map<string, JsonValue>();
    this.#eachUpTo('}', () => {
      if (this.#peek() !== '"') throw this.#expected('a name in double quotes');
      const name = this.#string();
      if (members.has(name)) throw new FormatException(`A JSON object has ${describeValue(name)} twice. Remove one.`);
      if (!this.#take(':')) throw this.#expected('a colon');
      members.set(name, this.#value(depth + 1));
    });
    return members;
  }

  /** Steps over an opening bracket, and reads what the commas part until the closing one. */
  #eachUpTo(closing: string, read: () => void): void {
    this.#position++;
    if (this.#take(closing)) return;
    do read();
    while (this.#take(','));
    if (!this.#take(closing)) throw this.#expected(`a comma or ${closing}`);
  }

  #string(): string {
    const text = this.#text;
    let end = this.#position + 1;
    while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
    try {
      const value: string = JSON.parse(text.slice(this.#position, end + 1));
      this.#position = end + 1;
      return value;
    } catch {
      throw this.#expected('a string that is closed, with valid escapes and no line break');
    }
  }

  #peek(): string | undefined {
    this.#match(SPACE);
    return this.#text[this.#position];
  }

  #take(character: string): boolean {
    if (this.#peek() !== character) return false;
    this.#position++;
    return true;
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#position;
    const found = pattern.exec(this.#text)?.[0] ?? '';
    this.#position += found.length;
    return found;
  }

  #expected(what: string): FormatException {
    const rest = this.#text.slice(this.#position, this.#position + 20);
    const found = rest ? `has ${describeValue(rest)}` : 'ends';
    return new FormatException(`The JSON is not valid: at character ${this.#position + 1} it ${found}, not ${what}.`);
  }
}
