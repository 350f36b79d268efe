import { JsonNumber, type JsonValue, parseJson } from './parser.ts';
import { quote } from './simple-values.ts';

const DEEPEST = 100;

/** JSON indented for reading, with its numbers as they were. What fits in `width` columns stays on one line. */
export function formatJson(json: string, width = 78): string {
  return layOut(parseJson(json, DEEPEST), '', '', width);
}

function layOut(value: JsonValue, indent: string, label: string, width: number): string {
  const line = indent + label + oneLine(value);
  const inside = membersOf(value);
  if (line.length < width || inside.length === 0) return line;
  const [open, close] = value instanceof Map ? '{}' : '[]';
  const lines = inside.map(([name, member]) => layOut(member, `${indent}  `, name, width));
  return `${indent}${label}${open}\n${lines.join(',\n')}\n${indent}${close}`;
}

function oneLine(value: JsonValue): string {
  if (value instanceof JsonNumber) return value.text;
  if (typeof value === 'string') return quote(value);
  if (value === null || typeof value === 'boolean') return String(value);
  const inside = membersOf(value).map(([name, member]) => name + oneLine(member));
  return value instanceof Map ? `{${inside.join(',')}}` : `[${inside.join(',')}]`;
}

/** Each member or item, after the text that goes before it. */
function membersOf(value: JsonValue): [label: string, value: JsonValue][] {
  if (value instanceof Map) return Array.from(value, ([name, member]) => [`${quote(name)}:`, member]);
  return Array.isArray(value) ? value.map((item) => ['', item]) : [];
}
