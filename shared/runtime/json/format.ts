import { JsonNumber, type JsonValue, parseJson } from './parser.ts';

const DEEPEST = 100;

/** JSON indented for reading, with its numbers and escapes as they were. What fits in `width` stays on one line. */
export function formatJson(json: string, width = 78): string {
  // With each escape escaped once more, a parsed string is its own spelling.
  const verbatim = json.replace(/\\./g, (sequence) => JSON.stringify(sequence).slice(1, -1));
  return layOut(parseJson(verbatim, DEEPEST), '', '', width);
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
  if (typeof value === 'string') return `"${value}"`;
  if (value === null || typeof value === 'boolean') return String(value);
  const inside = membersOf(value).map(([name, member]) => name + oneLine(member));
  return value instanceof Map ? `{${inside.join(',')}}` : `[${inside.join(',')}]`;
}

/** Each member or item, after the text that goes before it. */
function membersOf(value: JsonValue): [label: string, value: JsonValue][] {
  if (value instanceof Map) return Array.from(value, ([name, member]) => [`"${name}":`, member]);
  return Array.isArray(value) ? value.map((item) => ['', item]) : [];
}
