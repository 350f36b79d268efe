import { reasonOf, ToolError } from '../tool-error.ts';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** A number as it was typed. JavaScript's own would round a `long`, and drop a `decimal`'s last zeros. */
export class TypedNumber {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const NUMBER_KEY = '\u0000number';

/** Parses JSON, with each number as a `TypedNumber`. */
export function parseJson(text: string): unknown {
  try {
    JSON.parse(text);
    const wrapped = text.replace(STRING_OR_NUMBER, (token) =>
      token.startsWith('"') ? token : JSON.stringify({ [NUMBER_KEY]: token }),
    );
    return JSON.parse(wrapped, (_, value) =>
      value?.[NUMBER_KEY] ? new TypedNumber(String(value[NUMBER_KEY])) : value,
    );
  } catch (error) {
    const reason = error instanceof RangeError ? 'It is nested too deep' : reasonOf(error);
    throw new ToolError(`The arguments are not valid JSON. ${reason}.`, adviceFor(text));
  }
}

function adviceFor(text: string): string {
  if (/[“”‘’]/.test(text)) return 'They have curly quotes, as pasted text does. Retype them as straight ones.';
  if (text.includes('"')) return 'Write an object with its names in double quotes, such as {"a": 1, "b": "two"}.';
  return 'Names need double quotes, as in {"a": 1}. If your shell removes them, put the JSON in a file and give @FILE.';
}

/** JSON that is safe to show in a terminal, whose control characters go beyond those that JSON escapes. */
export function formatJson(value: unknown, indent?: number): string {
  const escaped = (character: string): string => `\\u00${character.charCodeAt(0).toString(16)}`;
  return JSON.stringify(value, null, indent).replace(/[\u007f-\u009f]/g, escaped);
}
