import { badRequest, unsupported } from '../error.ts';
import { type Literal, Tokens } from './tokens.ts';

/** An operator is a call too: `a eq b` calls `eq`, and `-a` calls `-`. */
export type Expression =
  | Literal
  | { readonly kind: 'path'; readonly names: readonly string[] }
  | { readonly kind: 'operator' | 'function'; readonly name: string; readonly args: readonly Expression[] };

export interface Ordering {
  readonly expression: Expression;
  readonly isDescending: boolean;
}

const MAX_DEPTH = 25;
const MAX_PATH = 5;
const MAX_ORDERINGS = 16;

/** From the loosest to the tightest. */
const PRECEDENCE = [['or'], ['and'], ['eq', 'ne'], ['gt', 'ge', 'lt', 'le'], ['add', 'sub'], ['mul', 'div', 'mod']];

export function parseFilter(text: string): Expression {
  const tokens = new Tokens(text, '$filter');
  const expression = parseLevel(tokens, 0, 0);
  tokens.expectEnd('an operator such as eq, ne, gt, ge, lt, le, and, or');
  return expression;
}

export function parseOrderBy(text: string): Ordering[] {
  const tokens = new Tokens(text, '$orderby');
  const orderings: Ordering[] = [];
  do orderings.push({ expression: parseLevel(tokens, 0, 0), isDescending: tokens.take('asc', 'desc') === 'desc' });
  while (tokens.take(','));
  tokens.expectEnd('asc, desc or a comma');
  if (orderings.length > MAX_ORDERINGS) throw badRequest(`$orderby has more than ${MAX_ORDERINGS} parts. Drop some.`);
  return orderings;
}

function parseLevel(tokens: Tokens, level: number, depth: number): Expression {
  const operators = PRECEDENCE[level];
  if (!operators) return parseUnary(tokens, depth);
  let left = parseLevel(tokens, level + 1, depth);
  for (let name = tokens.take(...operators); name; name = tokens.take(...operators)) {
    // A run of `or`, or of `and`, stays flat, so that a long list of alternatives is not a deep one.
    const isLogical = name === 'and' || name === 'or';
    const before = isLogical && left.kind === 'operator' && left.name === name ? left.args : [left];
    left = { kind: 'operator', name, args: [...before, parseLevel(tokens, level + 1, isLogical ? depth : ++depth)] };
  }
  return left;
}

function parseUnary(tokens: Tokens, depth: number): Expression {
  if (depth > MAX_DEPTH) throw badRequest(`An expression is nested more than ${MAX_DEPTH} deep. Simplify it.`);
  const name = tokens.take('not', '-');
  if (name) return { kind: 'operator', name, args: [parseUnary(tokens, depth + 1)] };
  if (!tokens.take('(')) return tokens.takeLiteral() ?? parseNamed(tokens, depth);
  const inside = parseLevel(tokens, 0, depth + 1);
  tokens.expect(')', "an operator or ')'");
  return inside;
}

function parseNamed(tokens: Tokens, depth: number): Expression {
  const name = tokens.name("a property, a number or a text in 'single quotes'");
  if (tokens.take('(')) return { kind: 'function', name, args: parseArguments(tokens, depth + 1) };
  const names = [name];
  while (tokens.take('/')) names.push(tokens.name('a property'));
  if (tokens.take('(')) throw unsupported(`${names.at(-1)}() on a collection`, 'Start from the other entity set.');
  if (names.length > MAX_PATH) throw badRequest(`A property's path has more than ${MAX_PATH} steps. Shorten it.`);
  return { kind: 'path', names };
}

function parseArguments(tokens: Tokens, depth: number): Expression[] {
  const args: Expression[] = [];
  if (tokens.take(')')) return args;
  do args.push(parseLevel(tokens, 0, depth));
  while (tokens.take(','));
  tokens.expect(')', "a comma or ')'");
  return args;
}
