import { NO_BODY, type WebResponse } from '../web/web-message.ts';
import type { Right } from './configuration.ts';
import { type Database, Parameters } from './database.ts';
import { EntryLoader } from './entries.ts';
import { badRequest, DataServiceException } from './error.ts';
import type { Exchange } from './exchange.ts';
import { readEntity, readProperty, readRawValue } from './formats/payloads.ts';
import { type Cascade, demand, type EntitySet, type Property, type Row, textOf } from './model/model.ts';
import { allowOnly } from './query/options.ts';
import { projectionOf } from './query/projection.ts';
import type { OneValue, Resource, Segment } from './query/resource-path.ts';
import { columnsSql, findOne, keyOf, matchOf, matchSql, readRows } from './rows.ts';

const RIGHTS: Record<string, Right> = { PUT: 'writeReplace', MERGE: 'writeMerge', DELETE: 'writeDelete' };
/** A longer one might not fit in a request's line, and nobody could then read, change or delete the entity. */
const LONGEST_ENTITY_PATH = 4096;

/** Answers a POST, PUT, MERGE or DELETE that fits the resource. */
export function write(method: string, resource: Resource, exchange: Exchange): WebResponse {
  const { segment } = resource;
  const { database, body, options } = exchange;
  allowOnly(options, [], `a ${method}`);
  // To DELETE a $value is to replace it with null.
  demand(segment.set, resource.kind === 'value' ? 'writeReplace' : (RIGHTS[method] ?? 'writeAppend'));
  if (method === 'POST') return create(segment, exchange);
  const row = findOne(database, segment);
  if ('property' in resource) update(database, segment.set, row, valueIn(method, resource, exchange), false);
  else if (method === 'DELETE') remove(database, segment.set, row);
  else update(database, segment.set, row, readEntity(segment.set, body), method === 'PUT');
  return { status: 204, body: NO_BODY };
}

function valueIn(method: string, { kind, property }: OneValue, { body }: Exchange): Row {
  if (property.isComputed) throw badRequest(`The database works ${property.name} out, so it cannot be set.`);
  if (method === 'DELETE') return new Map([[property, null]]);
  return new Map([[property, kind === 'value' ? readRawValue(property, body) : readProperty(property, body)]]);
}

/** A POST to `Customers('ALFKI')/Orders` makes an order of that customer, whatever the body says. */
function create(segment: Segment, { database, config, body, base, writer }: Exchange): WebResponse {
  const { set } = segment;
  const sent = new Map(readEntity(set, body));
  // .NET's client sends 0 for a key that it leaves to the database.
  if (set.identity && !sent.get(set.identity)) sent.delete(set.identity);
  const values: Row = new Map([...sent, ...matchOf(database, segment)]);
  const given = set.properties.filter((property) => values.has(property) && !property.isComputed);
  expectComplete(set, values, set.properties);

  const parameters = new Parameters();
  const places = given.map((property) => parameters.add(values.get(property) ?? null));
  const what = given.length > 0 ? `(${given.map(({ column }) => column)}) VALUES (${places})` : 'DEFAULT VALUES';
  // OR ABORT overrules a schema's ON CONFLICT REPLACE, with which an insert could delete.
  const sql = `INSERT OR ABORT INTO ${set.table} ${what} RETURNING ${columnsSql(set)}`;
  const [row] = readRows(database, set, sql, parameters);
  if (!row) throw badRequest(`The database did not take the new ${set.typeName}.`);
  const entry = new EntryLoader(database, config.maxResults).entry(row, projectionOf(set, {}, config));
  if (entry.path.length > LONGEST_ENTITY_PATH) {
    throw badRequest(
      `The key is too long for the new ${set.typeName}'s address, which may take ${LONGEST_ENTITY_PATH} characters. Choose a shorter one.`,
    );
  }
  return { status: 201, headers: { Location: base + entry.path }, body: writer().entry(entry) };
}

/** Replacing puts each property that is not among the values back to its default. */
function update(database: Database, set: EntitySet, row: Row, values: Row, isReplacing: boolean): void {
  const moved = set.key.find((part) => values.has(part) && textOf(values, part) !== textOf(row, part));
  if (moved) throw badRequest(`${moved.name} is part of the key, which cannot change. Create a new ${set.typeName}.`);
  const changed = set.properties.filter(
    (property) => !set.key.includes(property) && !property.isComputed && (isReplacing || values.has(property)),
  );
  expectComplete(set, values, changed);
  if (changed.length === 0) return;

  const parameters = new Parameters();
  const sqlFor = (property: Property): string =>
    values.has(property) ? parameters.add(values.get(property) ?? null) : `(${property.defaultSql ?? 'NULL'})`;
  const assignments = changed.map((property) => `${property.column} = ${sqlFor(property)}`);
  const where = matchSql(keyOf(set, row), parameters).join(' AND ');
  database.query(`UPDATE OR ABORT ${set.table} AS t0 SET ${assignments} WHERE ${where} RETURNING 1`, parameters.values);
}

function expectComplete(set: EntitySet, values: Row, properties: readonly Property[]): void {
  const isNull = (property: Property): boolean =>
    values.has(property) ? values.get(property) === null : property.defaultSql === null && property !== set.identity;
  const missing = properties.filter((property) => !property.isNullable && !property.isComputed && isNull(property));
  if (missing.length === 0) return;
  throw badRequest(`${set.typeName} needs a value for ${missing.map(({ name }) => name).join(', ')}.`);
}

function remove(database: Database, set: EntitySet, row: Row): void {
  if (set.cascades.some((cascade) => !isGranted(cascade, new Set()) && reachesRows(database, set, row, cascade))) {
    throw new DataServiceException(
      403,
      `Deleting this ${set.typeName} would also change entities that refer to it, and the access rules do not grant that.`,
    );
  }
  const parameters = new Parameters();
  const where = matchSql(keyOf(set, row), parameters).join(' AND ');
  database.query(`DELETE FROM ${set.table} AS t0 WHERE ${where} RETURNING 1`, parameters.values);
}

/** Whether a caller could do by hand all that an ON DELETE clause may do, however far it spreads. */
function isGranted({ set, deletes }: Cascade, seen: Set<EntitySet>): boolean {
  if (!set) return false;
  if (!deletes) return set.rights.has('writeMerge') || set.rights.has('writeReplace');
  if (seen.has(set)) return true;
  seen.add(set);
  return set.rights.has('writeDelete') && set.cascades.every((further) => isGranted(further, seen));
}

function reachesRows(database: Database, set: EntitySet, row: Row, { table, pairs }: Cascade): boolean {
  const parameters = new Parameters();
  const joins = pairs.map(({ from, column }) => `t0.${from.column} = t1.${column}`);
  const where = [...matchSql(keyOf(set, row), parameters), ...joins].join(' AND ');
  return (
    database.query(`SELECT 1 FROM ${set.table} t0, ${table} t1 WHERE ${where} LIMIT 1`, parameters.values).length > 0
  );
}
