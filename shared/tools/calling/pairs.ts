import { ToolError } from '../tool-error.ts';

type Values = Record<string, unknown>;

/** Whether an argument is `name=value`, as against JSON or `@FILE`. */
export function isPair(argument: string): boolean {
  return /^[^\s{"'@=]+=/.test(argument);
}

/**
 * Reads arguments such as `cust.FirstName=Ada`, which no shell needs quoted, into the shape of their JSON.
 * Every value is text, which is later read as its member's type.
 */
export function parsePairs(pairs: readonly string[]): Values {
  const root: Values = Object.create(null);
  for (const pair of pairs) {
    if (!isPair(pair)) {
      throw new ToolError(`"${pair}" is not name=value.`, 'Put a value that has spaces in double quotes: "name=a b".');
    }
    const path = pair.slice(0, pair.indexOf('='));
    place(root, path.split('.'), pair.slice(path.length + 1), path);
  }
  return root;
}

function place(values: Values, [name = '', ...rest]: string[], text: string, path: string): void {
  if (name in values && (rest.length === 0 || typeof values[name] === 'string')) {
    throw new ToolError(
      `${path} is given twice.`,
      'Give each member once. A list needs JSON, which may be in a @FILE.',
    );
  }
  values[name] ??= rest.length === 0 ? text : Object.create(null);
  if (rest.length > 0) place(values[name] as Values, rest, text, path);
}
