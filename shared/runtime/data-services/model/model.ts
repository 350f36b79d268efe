import { describeValue, FormatException } from '../../errors.ts';
import { suggest } from '../../suggestions.ts';
import { Decimal } from '../../values/decimal.ts';
import type { Right } from '../configuration.ts';
import type { Stored } from '../data-service.ts';
import { DataServiceException } from '../error.ts';
import type { EdmType } from './edm-types.ts';

/** A column. */
export interface Property {
  readonly name: string;
  /** Its own name, quoted for SQL. */
  readonly column: string;
  readonly type: EdmType;
  readonly isNullable: boolean;
  /** The database works it out from the other columns. */
  readonly isComputed: boolean;
  /** The schema's SQL for its default value. */
  readonly defaultSql: string | null;
  readonly maxLength?: number;
  readonly precision?: number;
  readonly scale?: number;
}

/** A table with a primary key. */
export interface EntitySet {
  readonly name: string;
  readonly typeName: string;
  /** Its own name, quoted for SQL. */
  readonly table: string;
  readonly properties: readonly Property[];
  readonly key: readonly Property[];
  /** The key, if the database can choose it. */
  readonly identity: Property | undefined;
  /** Only those that lead to a set which callers may see. */
  readonly navigations: Navigation[];
  /** The foreign keys through which a deletion here changes other rows, whether callers may see them or not. */
  readonly cascades: Cascade[];
  rights: ReadonlySet<Right>;
}

/** A foreign key, followed in one direction. */
export interface Navigation {
  readonly name: string;
  /** The name that both directions share. */
  readonly association: string;
  readonly target: EntitySet;
  readonly isMany: boolean;
  /** Two entities are related when each `from` of this one equals the `to` of the target. */
  readonly pairs: readonly { readonly from: Property; readonly to: Property }[];
}

export interface Cascade {
  readonly table: string;
  /** Undefined for a table without a primary key. */
  readonly set: EntitySet | undefined;
  readonly deletes: boolean;
  readonly pairs: readonly { readonly from: Property; readonly column: string }[];
}

/** What callers may see. Nothing else is in it, so no URL, query or message can name anything else. */
export interface Model {
  readonly name: string;
  readonly namespace: string;
  readonly sets: readonly EntitySet[];
}

export type Row = ReadonlyMap<Property, Stored>;

export function demand(set: EntitySet, right: Right): void {
  if (set.rights.has(right)) return;
  throw new DataServiceException(403, `The access rule of ${set.name} does not grant ${right}.`);
}

export function demandRead(set: EntitySet, isMany: boolean): void {
  demand(set, isMany ? 'readMultiple' : 'readSingle');
}

/** A property or a navigation property. `status` is that of the refusal when there is none. */
export function memberOf(set: EntitySet, name: string, status = 400): Property | Navigation {
  const members = [...set.properties, ...set.navigations];
  const member = members.find((each) => each.name === name);
  if (member) return member;
  const names = members.map((each) => each.name);
  const fix = suggest(name, names, '$metadata lists the properties.');
  throw new DataServiceException(status, `${set.typeName} has no property ${describeValue(name)}. ${fix}`);
}

export function isNavigation(member: Property | Navigation): member is Navigation {
  return 'target' in member;
}

/** A stored value as XML has it. */
export function textOf(row: Row, property: Property): string | null {
  const { name, type, scale } = property;
  const value = row.get(property) ?? null;
  try {
    const text = value === null ? null : type.format(value);
    if (text === null || scale === undefined) return text;
    const exact = Decimal.parse(text);
    return String(exact.round(Math.max(scale, exact.scale)));
  } catch (error) {
    if (!(error instanceof FormatException)) throw error;
    throw new DataServiceException(
      500,
      `The database holds a value in ${name} that is not an ${type.name}. Mend the value, or the column's type.`,
    );
  }
}

/** An entity's own address, from the service's: `Products(1)`, `Order_Details(OrderID=1,ProductID=2)`. */
export function pathOf({ name, key }: EntitySet, row: Row): string {
  const parts = key.map((property) => {
    const text = textOf(row, property);
    const literal = encodeURIComponent(text === null ? 'null' : property.type.literal(text));
    return key.length > 1 ? `${encodeURIComponent(property.name)}=${literal}` : literal;
  });
  return `${encodeURIComponent(name)}(${parts.join(',')})`;
}
