import type { EnumType, PrimitiveType } from '../contracts/data-type.ts';
import { enumFromNumber, enumToNumber } from '../contracts/enums.ts';
import * as types from '../contracts/primitives.ts';
import { FormatException } from '../errors.ts';
import type { DateTime } from '../values/date-time.ts';
import { Decimal } from '../values/decimal.ts';
import { formatJsonDate, parseJsonDate } from './dates.ts';
import { describeJson, JsonNumber, type JsonValue } from './parser.ts';

// How primitives and enums look in WCF's JSON. Most are their XML text, bare or in quotes.

export type SimpleType = PrimitiveType | EnumType;

const QUOTED: ReadonlySet<SimpleType> = new Set([types.string, types.anyURI, types.guid, types.duration]);

/** A JSON string with WCF's escapes: `\/` for every slash, and `\u` for what older scripts take for a line break. */
export function quote(text: string): string {
  const escaped = (unit: string): string =>
    unit === '/' ? '\\/' : `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(/[/\u0085\u2028\u2029\ud800-\udfff\ufffe\uffff]/g, escaped);
}

export function writeSimple(type: SimpleType, value: unknown): string {
  if (type.kind === 'enum') return String(enumToNumber(type, value));
  if (type === types.base64Binary && value instanceof Uint8Array) return `[${value.join(',')}]`;
  const text = type.format(value);
  if (type === types.dateTime) return quote(formatJsonDate(value as DateTime));
  if (type === types.char) return quote(value as string);
  // WCF leaves NaN and INF bare, which no browser can parse. It reads them in quotes too.
  return QUOTED.has(type) || /NaN|INF/.test(text) ? quote(text) : text;
}

/** As in WCF, quotes do not count: `"42"` is a number where one is expected, and `42` a string. */
export function readSimple(type: SimpleType, json: JsonValue): unknown {
  if (type === types.base64Binary) {
    if (Array.isArray(json)) return Uint8Array.from(json, (item) => readSimple(types.unsignedByte, item) as number);
    throw new FormatException(`Expected bytes as an array of numbers, but got ${describeJson(json)}.`);
  }
  if (json === null || json instanceof Map || Array.isArray(json)) {
    throw new FormatException(`Expected a value of the type ${type.name}, but got ${describeJson(json)}.`);
  }
  const text = json instanceof JsonNumber ? json.text : String(json);
  if (type.kind === 'enum') return enumFromNumber(type, text);
  if (type === types.dateTime) return parseJsonDate(text);
  if (type === types.char) return types.char.parse(types.char.format(text));
  if (type === types.decimal) return parseDecimal(text);
  return type.parse(text);
}

/** JavaScript writes a small or a large number with an exponent, as in `1e-7`. */
function parseDecimal(text: string): Decimal {
  const [, digits = text, exponent = '0'] = /^([^e]+)e([+-]?\d\d?)$/i.exec(text) ?? [];
  const { units, scale } = Decimal.parse(digits);
  const moved = scale - Number(exponent);
  return moved < 0 ? new Decimal(units * 10n ** BigInt(-moved), 0) : new Decimal(units, moved);
}

/** A number where any type is allowed becomes the first of `int`, `long`, `decimal` and `double` that holds it. */
export function readAnyNumber({ text }: JsonNumber): unknown {
  if (/^-?\d{1,19}$/.test(text)) {
    const whole = BigInt(text);
    if (BigInt.asIntN(32, whole) === whole) return Number(whole);
    if (BigInt.asIntN(64, whole) === whole) return whole;
  }
  return /^-?\d{1,28}(\.\d{1,28})?$/.test(text) ? Decimal.parse(text) : types.double.parse(text);
}
