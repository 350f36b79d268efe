import { escapeHidden } from '../hidden-characters.ts';

// The pieces of TypeScript. All text from a WSDL reaches the generated file through one of these.

const ONE_LINE = 64;

const isIdentifier = (text: string): boolean => /^[A-Za-z_$][\w$]*$/.test(text);

export function quote(text: string): string {
  return `'${escapeHidden(text.replace(/[\\']/g, '\\$&'))}'`;
}

export function comment(text: string): string {
  return `// ${escapeHidden(text)}`;
}

/** The key of a property. Written plainly, `__proto__` would set the object's prototype. */
export function key(name: string): string {
  if (name === '__proto__') return `[${quote(name)}]`;
  return isIdentifier(name) ? name : quote(name);
}

export function access(object: string, name: string): string {
  return isIdentifier(name) ? `${object}.${name}` : `${object}[${quote(name)}]`;
}

export const indent = (text: string): string => text.replace(/^/gm, '  ');

/** Items between brackets, one to a line. */
export function lines(open: string, items: readonly string[], close: string, end = ','): string {
  return items.length === 0 ? open + close : [open, ...items.map((item) => indent(item + end)), close].join('\n');
}

function fitted(open: string, items: readonly string[], close: string, padding: string): string {
  const line = items.join(', ');
  const fits = items.length > 0 && line.length <= ONE_LINE && !line.includes('\n');
  return fits ? open + padding + line + padding + close : lines(open, items, close);
}

export const list = (items: readonly string[]): string => fitted('[', items, ']', '');
export const braces = (items: readonly string[]): string => fitted('{', items, '}', ' ');

/** Properties by name, each as code. One that is undefined or false is left out. */
export type Properties = Readonly<Record<string, string | false | undefined>>;

export function properties(values: Properties): string[] {
  return Object.entries(values).flatMap(([name, code]) => (code ? [`${key(name)}: ${code}`] : []));
}

/** An object of options, or undefined if there are none. */
export function options(values: Properties): string | undefined {
  const items = properties(values);
  return items.length > 0 ? braces(items) : undefined;
}

/** A string for an option, or undefined if it is the default. */
export function unless(usual: string | undefined, value: string): string | undefined {
  return value === usual ? undefined : quote(value);
}

/** Plain data as code. */
export function literal(value: string | number | boolean | object): string {
  if (typeof value !== 'object') return typeof value === 'string' ? quote(value) : String(value);
  return braces(Object.entries(value).map(([name, inner]) => `${key(name)}: ${literal(inner)}`));
}
