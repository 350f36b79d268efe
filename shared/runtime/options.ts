// Plain JavaScript, and TypeScript that is run without its type check, can pass any option at all.
import { ArgumentException, describeValue } from './errors.ts';
import { nearest } from './suggestions.ts';

/** Marks options from a config file, which has a schema of its own and has warned of whatever is ignored. */
export const FROM_CONFIG = Symbol('from a config file');

/** Refuses a setting that would be ignored, since a misspelt limit or security mode looks as if it held. */
export function onlyKeys(options: object | undefined, known: readonly string[], owner: string): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new ArgumentException(
      `${owner} takes an object of settings, such as { ${known[0]}: … }, not ${describeValue(options)}.`,
    );
  }
  if (FROM_CONFIG in options) return;
  const [unknown] = Object.entries(options).find(([key, value]) => value !== undefined && !known.includes(key)) ?? [];
  if (unknown === undefined) return;
  const guess = nearest(unknown, known);
  const fix = guess ? `Did you mean '${guess}'?` : `It has ${known.join(', ')}.`;
  throw new ArgumentException(`${owner} has no setting '${unknown}'. ${fix}`);
}
