import { messageOf, QuotaExceededException } from '../../runtime/errors.ts';
import { type JsonValue, parseJson } from '../../runtime/json/parser.ts';
import { ToolError } from '../tool-error.ts';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

const DEEPEST = 1000;

/** Parses what a user typed into plain objects and arrays, with each number as a `JsonNumber`. */
export function parseArguments(text: string): unknown {
  try {
    return plain(parseJson(text, DEEPEST));
  } catch (error) {
    if (error instanceof QuotaExceededException) throw new ToolError('The JSON is nested too deep.', 'Send less.');
    throw new ToolError(messageOf(error), adviceFor(text));
  }
}

function plain(value: JsonValue): unknown {
  if (value instanceof Map) return Object.fromEntries(Array.from(value, ([name, member]) => [name, plain(member)]));
  return Array.isArray(value) ? value.map(plain) : value;
}

function adviceFor(text: string): string {
  if (/[“”‘’]/.test(text)) return 'It has curly quotes, as pasted text does. Retype them as straight ones.';
  if (text.includes('"')) return 'Write an object with its names in double quotes, such as {"a": 1, "b": "two"}.';
  return 'Names need double quotes, as in {"a": 1}. If your shell removes them, put the JSON in a file and give @FILE.';
}

/** JSON that is safe to show in a terminal, whose control characters go beyond those that JSON escapes. */
export function printableJson(value: unknown, indent?: number): string {
  const escaped = (character: string): string => `\\u00${character.charCodeAt(0).toString(16)}`;
  return JSON.stringify(value, null, indent).replace(/[\u007f-\u009f]/g, escaped);
}
