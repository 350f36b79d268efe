import { type Database, quoteName } from '../database.ts';
import { DECIMAL, STRING, typeOfColumn } from './edm-types.ts';
import type { EntitySet, Property } from './model.ts';
import { Names, singular } from './names.ts';
import { addRelationships } from './relationships.ts';

type Column = [name: string, declared: string, notNull: bigint, defaultSql: string | null, pk: bigint, hidden: bigint];

const TABLES = `SELECT name, wr FROM pragma_table_list
  WHERE schema = 'main' AND type = 'table' AND name NOT LIKE 'sqlite!_%' ESCAPE '!' ORDER BY name`;
const COLUMNS = 'SELECT name, type, "notnull", dflt_value, pk, hidden FROM pragma_table_xinfo(?) ORDER BY cid';

/** Every table that has a primary key, as an entity set without rights. */
export function readSchema(database: Database): EntitySet[] {
  const [setNames, typeNames] = [new Names(), new Names()];
  const tables = database.query<[string, bigint]>(TABLES);
  const sets = tables.flatMap(([table, withoutRowid]): EntitySet[] => {
    const columns = database.query<Column>(COLUMNS, [table]);
    const shape = shapeOf(columns, !withoutRowid);
    if (shape.key.length === 0) return [];
    const name = setNames.take(table);
    const typeName = typeNames.take(singular(name), name);
    return [{ name, typeName, table: quoteName(table), ...shape, navigations: [], cascades: [], rights: new Set() }];
  });
  const associations = new Names(sets.map(({ typeName }) => typeName));
  for (const [table] of tables) addRelationships(database, table, sets, associations);
  return sets;
}

function shapeOf(columns: Column[], hasRowid: boolean): Pick<EntitySet, 'properties' | 'key' | 'identity'> {
  const names = new Names();
  const all = columns.map((column) => ({ property: propertyOf(column, names), declared: column[1], place: column[4] }));
  const key = all.filter(({ place }) => place > 0n).sort((a, b) => Number(a.place - b.place));
  const [only] = key.length === 1 ? key : [];
  return {
    properties: all.map(({ property }) => property),
    key: key.map(({ property }) => property),
    identity: hasRowid && only?.declared.toUpperCase() === 'INTEGER' ? only.property : undefined,
  };
}

function propertyOf([name, declared, notNull, defaultSql, pk, hidden]: Column, names: Names): Property {
  const type = typeOfColumn(declared);
  const [, size, scale = '0'] = /\(\s*(\d+)\s*(?:,\s*(\d+)\s*)?\)/.exec(declared) ?? [];
  return {
    name: names.take(name),
    column: quoteName(name),
    type,
    isNullable: !notNull && !pk,
    isComputed: hidden > 0n,
    defaultSql,
    ...(size && type === STRING && { maxLength: Number(size) }),
    ...(size && type === DECIMAL && { precision: Number(size), scale: Number(scale) }),
  };
}
