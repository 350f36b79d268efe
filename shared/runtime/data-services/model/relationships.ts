import { type Database, quoteName } from '../database.ts';
import type { EntitySet, Navigation, Property } from './model.ts';
import { Names } from './names.ts';

type KeyColumn = [id: bigint, parent: string, from: string, to: string | null, onDelete: string];

interface ForeignKey {
  readonly parent: EntitySet;
  readonly onDelete: string;
  /** Each property of the parent, with the column that refers to it. */
  readonly pairs: readonly { readonly from: Property; readonly column: string }[];
}

const FOREIGN_KEYS =
  'SELECT id, "table", "from", "to", on_delete FROM pragma_foreign_key_list(?) ORDER BY id DESC, seq';

/** Gives the sets at both ends of a table's foreign keys their navigation properties and cascades. */
export function addRelationships(database: Database, name: string, sets: EntitySet[], associations: Names): void {
  const table = quoteName(name);
  const set = sets.find((each) => each.table === table);
  const keys = foreignKeys(database.query<KeyColumn>(FOREIGN_KEYS, [name]), sets);
  for (const key of keys) {
    const { parent, onDelete, pairs } = key;
    if (/CASCADE|SET/.test(onDelete)) parent.cascades.push({ table, set, deletes: onDelete === 'CASCADE', pairs });
    const isOnlyOne = keys.every((other) => other === key || other.parent !== parent);
    if (set) relate(set, key, associations.take(`FK_${set.name}_${parent.name}`), isOnlyOne);
  }
}

function foreignKeys(all: KeyColumn[], sets: EntitySet[]): ForeignKey[] {
  const firsts = all.filter(([id], index) => id !== all[index - 1]?.[0]);
  return firsts.flatMap(([id, table, , , onDelete]) => {
    const parent = sets.find((set) => isSameName(set.table, quoteName(table)));
    const columns = all.filter(([other]) => other === id);
    const pairs = columns.flatMap(([, , column, to], index) => {
      const from = to === null ? parent?.key[index] : parent && propertyAt(parent, quoteName(to));
      return from ? [{ from, column: quoteName(column) }] : [];
    });
    return parent && pairs.length === columns.length ? [{ parent, onDelete, pairs }] : [];
  });
}

/** `Orders.CustomerID` gives an order its `Customer`, and a customer its `Orders`. */
function relate(child: EntitySet, key: ForeignKey, association: string, isOnlyOne: boolean): void {
  const { parent } = key;
  const down = key.pairs.flatMap(({ from, column }) => {
    const to = propertyAt(child, column);
    return to ? [{ from, to }] : [];
  });
  const up = down.map(({ from, to }) => ({ from: to, to: from }));
  const columns = up.map(({ from }) => from.name).join('_');
  const stem = up.length === 1 ? /^(.+?)(?:_?I[Dd]|_id)$/.exec(columns)?.[1] : undefined;
  const toOne = [...(stem ? [stem] : []), ...(isOnlyOne ? [parent.typeName] : []), `${parent.typeName}_${columns}`];
  add(child, toOne, { association, target: parent, isMany: false, pairs: up });
  const toMany = [...(isOnlyOne ? [child.name] : []), `${child.name}_${stem ?? columns}`];
  add(parent, toMany, { association, target: child, isMany: true, pairs: down });
}

function add({ properties, navigations }: EntitySet, wishes: string[], navigation: Omit<Navigation, 'name'>): void {
  const names = new Names([...properties, ...navigations].map(({ name }) => name));
  navigations.push({ name: names.take(...wishes), ...navigation });
}

function propertyAt({ properties }: EntitySet, column: string): Property | undefined {
  return properties.find((property) => isSameName(property.column, column));
}

function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
