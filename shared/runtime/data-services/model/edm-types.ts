import { describeValue, FormatException } from '../../errors.ts';
import { DateTime } from '../../values/date-time.ts';
import { Decimal } from '../../values/decimal.ts';
import { toBase64 } from '../../xml/element.ts';
import type { Stored } from '../data-service.ts';

/** One of OData's primitive types, and how SQLite holds it. */
export interface EdmType {
  readonly name: string;
  /** For a number: in arithmetic, the operand of higher rank gives the result its type. */
  readonly rank?: number;
  /** From the text that XML has to what is stored. Throws a `FormatException` for text that is no such value. */
  parse(text: string): Stored;
  /** The other way. SQLite lets any column hold anything, so this too may throw. */
  format(value: NonNullable<Stored>): string;
  /** That text as it is written in a URL. */
  literal(text: string): string;
  /** SQL in which equal values are equal, for a type that can be stored in several spellings. */
  comparable?(sql: string): string;
}

function notA(name: string, value: Stored): FormatException {
  return new FormatException(`${describeValue(typeof value === 'bigint' ? Number(value) : value)} is not an ${name}.`);
}

function integer(bits: 16 | 32 | 64, suffix = ''): EdmType {
  const name = `Edm.Int${bits}`;
  const parse = (text: string): bigint => {
    const value = /^\s*[+-]?\d{1,20}\s*$/.test(text) ? BigInt(text) : undefined;
    if (value === undefined || BigInt.asIntN(bits, value) !== value) throw notA(name, text);
    return value;
  };
  return { name, rank: bits, parse, format: (value) => String(parse(String(value))), literal: (text) => text + suffix };
}

export const INT16 = integer(16);
export const INT32 = integer(32);
export const INT64 = integer(64, 'L');

/** SQLite keeps a number with a fraction as a double, which is sure of this many digits. */
const EXACT_DIGITS = 15;

export const DECIMAL: EdmType = {
  name: 'Edm.Decimal',
  rank: 100,
  parse(text) {
    const value = Decimal.parse(text);
    if (String(value.units).replace(/^-|0+$/g, '').length <= EXACT_DIGITS) return value.toNumber();
    throw new FormatException(`${value} has more than the ${EXACT_DIGITS} digits that SQLite keeps. Round it.`);
  },
  format: (value) =>
    String(Decimal.from(typeof value === 'number' ? Number(value.toPrecision(EXACT_DIGITS)) : String(value))),
  literal: (text) => `${text}M`,
};

export const DOUBLE: EdmType = {
  name: 'Edm.Double',
  rank: 200,
  parse(text) {
    if (!/^[+-]?((\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?|INF)$/i.test(text.trim())) throw notA('Edm.Double', text);
    return Number(text.replace(/INF/i, 'Infinity'));
  },
  format(value) {
    if (typeof value !== 'number' && typeof value !== 'bigint') throw notA('Edm.Double', value);
    return String(value).replace('Infinity', 'INF');
  },
  literal: (text) => (text.endsWith('INF') ? text : `${text}d`),
};

export const STRING: EdmType = {
  name: 'Edm.String',
  parse(text) {
    if (!/[\0\p{Cs}]/u.test(text)) return text;
    throw new FormatException('The text holds U+0000 or half a surrogate pair, which cannot be stored. Remove it.');
  },
  format: String,
  literal: (text) => `'${text.replaceAll("'", "''")}'`,
};

export const BOOLEAN: EdmType = {
  name: 'Edm.Boolean',
  parse(text) {
    if (!/^(true|false|1|0)$/.test(text.trim())) throw notA('Edm.Boolean', text);
    return /true|1/.test(text) ? 1n : 0n;
  },
  format: (value) => String(BOOLEAN.parse(String(value)) === 1n),
  literal: (text) => text,
};

/** OData's date-time has no zone, so one that comes with a zone is taken in UTC. */
function zoneless(value: Stored): string {
  const text = String(value).trim().replace(' ', 'T');
  return String(new DateTime(DateTime.parse(text.replace(/(T\d\d:\d\d)(?!:)/, '$1:00')).utcTicks));
}

export const DATE_TIME: EdmType = {
  name: 'Edm.DateTime',
  parse: zoneless,
  format: zoneless,
  literal: (text) => `datetime'${text}'`,
  comparable: (sql) => `strftime('%Y-%m-%dT%H:%M:%f', ${sql})`,
};

function guid(value: Stored): string {
  const text = String(value).trim().toLowerCase();
  if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text)) throw notA('Edm.Guid', value);
  return text;
}

export const GUID: EdmType = {
  name: 'Edm.Guid',
  parse: guid,
  format: guid,
  literal: (text) => `guid'${text}'`,
  comparable: (sql) => `lower(${sql})`,
};

export const BINARY: EdmType = {
  name: 'Edm.Binary',
  parse(text) {
    const bytes = Buffer.from(text, 'base64');
    if (toBase64(bytes) !== text.replace(/\s/g, '')) throw notA('Edm.Binary in base64', text);
    return bytes;
  },
  format: (value) => toBase64(value instanceof Uint8Array ? value : Buffer.from(String(value))),
  literal: (text) => `X'${Buffer.from(text, 'base64').toString('hex')}'`,
};

const BY_DECLARATION: readonly [RegExp, EdmType][] = [
  [/BIG ?INT|INT8|INT64/i, INT64],
  [/SMALLINT|TINYINT|INT2/i, INT16],
  [/INT/i, INT32],
  [/CHAR|CLOB|TEXT/i, STRING],
  [/BLOB|BINARY/i, BINARY],
  [/REAL|FLOA|DOUB/i, DOUBLE],
  [/DEC|NUM|MONEY/i, DECIMAL],
  [/BOOL|BIT/i, BOOLEAN],
  [/DATE|TIMESTAMP/i, DATE_TIME],
  [/GUID|UUID|UNIQUEIDENTIFIER/i, GUID],
];

/** The type of a column, from the one in its CREATE TABLE. */
export function typeOfColumn(declared: string): EdmType {
  return BY_DECLARATION.find(([pattern]) => pattern.test(declared))?.[1] ?? STRING;
}

export function comparable(type: EdmType | null, sql: string): string {
  return type?.comparable?.(sql) ?? sql;
}

/** Whether values of the two can be compared. Null is the type of the literal `null`. */
export function areAlike(a: EdmType | null, b: EdmType | null): boolean {
  return a === null || b === null || a === b || (a.rank !== undefined && b.rank !== undefined);
}
