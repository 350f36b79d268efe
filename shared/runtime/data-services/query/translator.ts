import { describeValue } from '../../errors.ts';
import { suggest } from '../../suggestions.ts';
import type { Parameters } from '../database.ts';
import { badRequest, unsupported } from '../error.ts';
import { areAlike, BOOLEAN, comparable, DECIMAL, DOUBLE, type EdmType, INT32, INT64 } from '../model/edm-types.ts';
import { demandRead, type EntitySet, isNavigation, memberOf } from '../model/model.ts';
import { Budget } from './cost.ts';
import { type Expression, parseFilter, parseOrderBy } from './expressions.ts';
import { casePairs, FUNCTIONS, replaceLetters } from './functions.ts';

/** SQL for a value. Its type is null for the literal `null`. */
interface Term {
  readonly sql: string;
  readonly type: EdmType | null;
}

const EQUALITIES: Record<string, string> = { eq: 'IS', ne: 'IS NOT' };
const COMPARISONS: Record<string, string> = { gt: '>', ge: '>=', lt: '<', le: '<=' };
const ARITHMETIC: Record<string, string> = { add: '+', sub: '-', mul: '*', div: '/', mod: '%' };

/** Some functions repeat an argument, so nesting them multiplies the SQL. */
const MAX_SQL_LENGTH = 100_000;
/** What `Customer` is in `Customer eq null`. */
const ENTITY: EdmType = { ...INT32, name: 'entity', rank: undefined };

/** A `$filter` as a condition on the table called `t0`. */
export function filterSql(text: string, set: EntitySet, parameters: Parameters): string {
  const { sql, type } = new Translator(text, set, parameters).translate(parseFilter(text));
  if (areAlike(type, BOOLEAN)) return sql;
  throw badRequest(`$filter must be true or false, but is an ${type?.name}. Compare it with eq, gt or the like.`);
}

export function orderBySql(text: string, set: EntitySet, parameters: Parameters): string[] {
  const translator = new Translator(text, set, parameters);
  return parseOrderBy(text).map(({ expression, isDescending }) => {
    const { sql, type } = translator.translate(expression);
    if (type === ENTITY) throw badRequest('$orderby cannot sort by an entity. Add / and one of its properties.');
    return comparable(type, sql) + (isDescending ? ' DESC' : '');
  });
}

/** Checks an expression's names, types and rights, and writes it as SQL. Every literal becomes a parameter. */
class Translator {
  readonly #set: EntitySet;
  readonly #parameters: Parameters;
  readonly #casePairs: ReadonlyMap<string, string>;
  readonly #budget: Budget;

  constructor(text: string, set: EntitySet, parameters: Parameters) {
    this.#set = set;
    this.#parameters = parameters;
    this.#casePairs = new Map((['tolower', 'toupper'] as const).map((name) => [name, casePairs(text, name)]));
    this.#budget = new Budget(Math.max(...Array.from(this.#casePairs.values(), ({ length }) => length / 2)));
  }

  translate(expression: Expression): Term {
    const term = this.#term(expression);
    this.#budget.spend(expression);
    return term;
  }

  #term(expression: Expression): Term {
    if (expression.kind === 'literal') return { sql: this.#parameters.add(expression.value), type: expression.type };
    if (expression.kind === 'path') return follow(this.#set, expression.names, 0);
    const { kind, name, args } = expression;
    const terms = args.map((arg) => this.#term(arg));
    const term = kind === 'operator' ? operate(name, terms) : this.#call(name, terms);
    if (term.sql.length > MAX_SQL_LENGTH) throw badRequest('An expression nests too many functions. Simplify it.');
    return term;
  }

  #call(name: string, args: readonly Term[]): Term {
    const called = callFunction(name, args);
    const pairs = this.#casePairs.get(name);
    return pairs ? { ...called, sql: replaceLetters(called.sql, this.#parameters.add(pairs)) } : called;
  }
}

/** Each step to a related entity is a subquery, which gives null when there is none. */
function follow(set: EntitySet, [name = '', ...rest]: readonly string[], level: number): Term {
  const member = memberOf(set, name);
  if (!isNavigation(member)) {
    if (rest.length > 0) throw badRequest(`${name} is a plain value, so no / can follow it.`);
    return { sql: `t${level}.${member.column}`, type: member.type };
  }
  const { target, isMany, pairs } = member;
  if (isMany) throw badRequest(`${name} is many entities, and an expression needs one. Start from ${target.name}.`);
  demandRead(target, false);
  const inner = `t${level + 1}`;
  const { sql, type } = rest.length > 0 ? follow(target, rest, level + 1) : { sql: '1', type: ENTITY };
  const join = pairs.map(({ from, to }) => `${inner}.${to.column} = t${level}.${from.column}`).join(' AND ');
  return { sql: `(SELECT ${sql} FROM ${target.table} ${inner} WHERE ${join})`, type };
}

function operate(name: string, args: readonly Term[]): Term {
  const [a, b] = args as [Term, Term];
  const expect = (isRight: boolean, fix: string): void => {
    if (!isRight) throw badRequest(`The operator ${name} cannot take ${typesOf(args)}. ${fix}`);
  };
  if (name === 'and' || name === 'or' || name === 'not') {
    expect(allAre(BOOLEAN, args), 'It needs conditions: put each in brackets, as in not (Price gt 5).');
    const sql = name === 'not' ? `NOT ${a.sql}` : args.map((arg) => arg.sql).join(name === 'or' ? ' OR ' : ' AND ');
    return { sql: `(${sql})`, type: BOOLEAN };
  }
  if (name === '-' || ARITHMETIC[name]) {
    expect(allAre(DOUBLE, args), 'It needs numbers.');
    return name === '-' ? { sql: `(- ${a.sql})`, type: a.type } : calculate(name, a, b);
  }
  const isComparable = areAlike(a.type, b.type) && (a.type !== ENTITY || b.type !== ENTITY);
  expect(isComparable, "Write a number bare, a text as 'Oslo', and a date as datetime'2026-12-20T00:00'.");
  const [left, right] = args.map(({ type, sql }) => comparable(type, sql));
  // As in C#, null equals null, and is neither above nor below anything. SQL's own answer would be "unknown".
  const sql = EQUALITIES[name]
    ? `(${left} ${EQUALITIES[name]} ${right})`
    : `coalesce(${left} ${COMPARISONS[name]} ${right}, 0)`;
  return { sql, type: BOOLEAN };
}

function calculate(name: string, a: Term, b: Term): Term {
  const type = (a.type?.rank ?? 0) > (b.type?.rank ?? 0) ? a.type : b.type;
  if (isWhole(type)) return { sql: `(${a.sql} ${ARITHMETIC[name]} ${b.sql})`, type };
  // SQLite stores 20.00 as the whole number 20, and would divide it as one.
  const real = `1.0 * ${a.sql} ${name === 'mod' ? '/' : ARITHMETIC[name]} ${b.sql}`;
  const sql = name === 'mod' ? `${a.sql} - ${b.sql} * CAST(round(${real}, 10) AS INTEGER)` : real;
  // Rounding keeps 0.1 + 0.2 equal to 0.3, as it is for decimals.
  return { sql: a.type === DECIMAL || b.type === DECIMAL ? `round(${sql}, 10)` : `(${sql})`, type };
}

function callFunction(name: string, args: readonly Term[]): Term {
  if (name === 'isof' || name === 'cast') throw unsupported(`The function ${name}`, 'A table has only one type.');
  const overloads = FUNCTIONS.filter((each) => each.name === name);
  if (overloads.length === 0) {
    const names = FUNCTIONS.map((each) => each.name);
    const fix = suggest(name, names, "To look inside a text, write substringof('part', Property).");
    throw badRequest(`OData 2 has no function ${describeValue(name)}. ${fix}`);
  }
  const fits = (param: EdmType, type: EdmType | null): boolean =>
    areAlike(param, type) && (param !== INT32 || isWhole(type));
  const overload = overloads.find(
    ({ params }) => params.length === args.length && params.every((param, at) => fits(param, args[at]?.type ?? null)),
  );
  if (!overload) {
    const forms = overloads.map(({ params }) => `${name}(${params.map((param) => param.name).join(', ')})`);
    throw badRequest(`The function ${name} cannot take ${typesOf(args) || 'nothing'}. It is ${forms.join(' or ')}.`);
  }
  return { sql: overload.sql.replace(/\{(\d)\}/g, (_, at) => args[at]?.sql ?? ''), type: overload.returns };
}

function isWhole(type: EdmType | null): boolean {
  return (type?.rank ?? 0) <= (INT64.rank ?? 0);
}

function allAre(wanted: EdmType, terms: readonly Term[]): boolean {
  return terms.every(({ type }) => areAlike(type, wanted));
}

function typesOf(terms: readonly Term[]): string {
  return terms
    .slice(0, 4)
    .map(({ type }) => type?.name ?? 'null')
    .join(' and ');
}
