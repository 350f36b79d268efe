import type { Stored } from './data-service.ts';
import { type Database, Parameters } from './database.ts';
import { notFound } from './error.ts';
import { BINARY, comparable } from './model/edm-types.ts';
import { demandRead, type EntitySet, type Navigation, type Property, type Row } from './model/model.ts';
import { type QueryOptions, wholeNumber } from './query/options.ts';
import type { Segment } from './query/resource-path.ts';
import { filterSql, orderBySql } from './query/translator.ts';

/** The values that rows must have. A property may be there twice, as in `Orders(1)/Order_Details(OrderID=2,…)`. */
export type Match = readonly (readonly [Property, Stored])[];

export function matchSql(match: Match, parameters: Parameters): string[] {
  return match.map(
    ([{ type, column }, value]) => `${comparable(type, `t0.${column}`)} = ${comparable(type, parameters.add(value))}`,
  );
}

export function keyOf({ key }: EntitySet, row: Row): Match {
  return key.map((property) => [property, row.get(property) ?? null]);
}

export function relatedTo(row: Row, { pairs }: Navigation): Match {
  return pairs.map(({ from, to }) => [to, row.get(from) ?? null]);
}

/** A set's columns. Text is selected as bytes: libsql would cut it at U+0000, and end the process on bad UTF-8. */
export function columnsSql({ properties }: EntitySet): string {
  return properties.map(({ column }) => `iif(typeof(${column}) = 'text', CAST(${column} AS BLOB), ${column})`).join();
}

/** Runs a statement that gives `columnsSql`. */
export function readRows(database: Database, set: EntitySet, sql: string, { values }: Parameters): Row[] {
  const decode = ({ type }: Property, value: Stored = null): Stored =>
    value instanceof Uint8Array && type !== BINARY ? database.decode(value) : value;
  return database
    .query(sql, values)
    .map((cells) => new Map(set.properties.map((property, at) => [property, decode(property, cells[at])])));
}

/** Some rows of a set: those that match, narrowed by `$filter`, `$orderby`, `$skip` and `$top`. */
export class Selection {
  readonly #database: Database;
  readonly #set: EntitySet;
  readonly #match: Match;
  readonly #options: QueryOptions;

  constructor(database: Database, set: EntitySet, match: Match, options: QueryOptions = {}) {
    this.#database = database;
    this.#set = set;
    this.#match = match;
    this.#options = options;
  }

  /** The key settles every tie, so that pages neither overlap nor leave gaps. */
  rows(atMost: number): Row[] {
    const parameters = new Parameters();
    const sql = `SELECT ${columnsSql(this.#set)} ${this.#page(parameters, BigInt(atMost))}`;
    return readRows(this.#database, this.#set, sql, parameters);
  }

  count(): string {
    const parameters = new Parameters();
    const sql = `SELECT count(*) FROM (SELECT 1 ${this.#page(parameters, 2n ** 62n)})`;
    return String(this.#database.query(sql, parameters.values)[0]?.[0]);
  }

  #page(parameters: Parameters, atMost: bigint): string {
    const set = this.#set;
    const { $filter, $orderby } = this.#options;
    const conditions = matchSql(this.#match, parameters);
    if ($filter?.trim()) conditions.push(filterSql($filter, set, parameters));
    const order = $orderby?.trim() ? orderBySql($orderby, set, parameters) : [];
    order.push(...set.key.map(({ column }) => `t0.${column}`));
    const top = wholeNumber(this.#options, '$top') ?? atMost;
    const limit = parameters.add(top < atMost ? top : atMost);
    const offset = parameters.add(wholeNumber(this.#options, '$skip') ?? 0n);
    const where = conditions.join(' AND ') || '1';
    return `FROM ${set.table} t0 WHERE ${where} ORDER BY ${order.join()} LIMIT ${limit} OFFSET ${offset}`;
  }
}

/** What a segment's entities have in common. The right to each entity on the way there is checked before any is read. */
export function matchOf(database: Database, { key = new Map(), from }: Segment): Match {
  if (!from) return [...key];
  demandRead(from.segment.set, false);
  return [...relatedTo(findOne(database, from.segment), from.navigation), ...key];
}

export function findOne(database: Database, segment: Segment, options?: QueryOptions): Row {
  const [row] = new Selection(database, segment.set, matchOf(database, segment), options).rows(1);
  if (row) return row;
  throw notFound(`There is no ${segment.set.typeName} at ${segment.text}.`);
}
