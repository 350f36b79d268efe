/// <reference lib="es2024.string" />
import { describeValue, FormatException } from '../errors.ts';
import { DateTime } from '../values/date-time.ts';
import { Decimal } from '../values/decimal.ts';
import { Duration } from '../values/duration.ts';
import { formatDouble, formatFloat, parseFloat32, parseFloating } from '../values/floating.ts';
import { toBase64 } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';
import type { AnyType, PrimitiveType } from './data-type.ts';

interface Rules<T> {
  namespace?: string;
  isValueType?: boolean;
  empty: T;
  /** What a value must be, in words that follow "expected". */
  expected: string;
  holds(value: unknown): boolean;
  /** Reads the text; `holds` then judges the result. */
  read(text: string): unknown;
  write?(value: T): string;
}

function primitive<T>(name: string, rules: Rules<T>): PrimitiveType<T> {
  const { namespace = NS.schema, isValueType = true, empty, expected, holds, read, write = String } = rules;
  const checked = (value: unknown, given: unknown): T => {
    if (holds(value)) return value as T;
    throw new FormatException(`Expected ${expected}, but got ${describeValue(given)}.`);
  };
  return {
    kind: 'primitive',
    name,
    namespace,
    isValueType,
    empty,
    format: (value) => write(checked(value, value)),
    parse: (text) => checked(read(text), text),
  };
}

const DIGITS = /^\s*[+-]?\d{1,64}\s*$/;

function wholeNumber(name: string, min: number, max: number): PrimitiveType<number> {
  return primitive(name, {
    empty: 0,
    expected: `a whole number from ${min} to ${max} (${name})`,
    holds: (value) => typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max,
    read: (text) => (DIGITS.test(text) ? Number(text) + 0 : undefined), // adding 0 turns -0 into 0
  });
}

function wholeBigint(name: string, min: bigint, max: bigint): PrimitiveType<bigint> {
  return primitive(name, {
    empty: 0n,
    expected: `a bigint from ${min} to ${max} (${name})`,
    holds: (value) => typeof value === 'bigint' && value >= min && value <= max,
    read: (text) => (DIGITS.test(text) ? BigInt(text) : undefined),
  });
}

function text(name: string): PrimitiveType<string> {
  return primitive(name, {
    isValueType: false,
    empty: '',
    expected: 'a string of whole Unicode characters',
    holds: (value) => typeof value === 'string' && value.isWellFormed(),
    read: (content) => content,
  });
}

/** XML Schema's signed byte, C#'s `sbyte`. C#'s `byte` is `unsignedByte`. */
export const byte = wholeNumber('byte', -128, 127);
export const unsignedByte = wholeNumber('unsignedByte', 0, 255);
export const short = wholeNumber('short', -32_768, 32_767);
export const unsignedShort = wholeNumber('unsignedShort', 0, 65_535);
export const int = wholeNumber('int', -2_147_483_648, 2_147_483_647);
export const unsignedInt = wholeNumber('unsignedInt', 0, 4_294_967_295);
export const long = wholeBigint('long', -(2n ** 63n), 2n ** 63n - 1n);
export const unsignedLong = wholeBigint('unsignedLong', 0n, 2n ** 64n - 1n);
export const string = text('string');
/** C#'s `Uri`, kept as its text. */
export const anyURI = text('anyURI');

export const double = primitive<number>('double', {
  empty: 0,
  expected: 'a number (double)',
  holds: (value) => typeof value === 'number',
  read: parseFloating,
  write: formatDouble,
});

/** A 32-bit number. A value is rounded to the nearest one, as by `Math.fround`. */
export const float = primitive<number>('float', {
  empty: 0,
  expected: 'a number (float)',
  holds: (value) => typeof value === 'number',
  read: parseFloat32,
  write: formatFloat,
});

const TRUTH = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

export const boolean = primitive<boolean>('boolean', {
  empty: false,
  expected: 'true or false',
  holds: (value) => typeof value === 'boolean',
  read: (content) => TRUTH.get(content.trim()),
});

export const decimal = primitive<Decimal>('decimal', {
  empty: Decimal.zero,
  expected: "a Decimal, such as Decimal.parse('19.99')",
  holds: (value) => value instanceof Decimal,
  read: Decimal.parse,
});

export const dateTime = primitive<DateTime>('dateTime', {
  empty: DateTime.min,
  expected: "a DateTime, such as DateTime.parse('2026-12-20T09:30:00') or DateTime.fromDate(date)",
  holds: (value) => value instanceof DateTime,
  read: DateTime.parse,
});

/** C#'s `TimeSpan`. */
export const duration = primitive<Duration>('duration', {
  namespace: NS.serialization,
  empty: Duration.zero,
  expected: 'a Duration, such as Duration.from({ minutes: 3 })',
  holds: (value) => value instanceof Duration,
  read: Duration.parse,
});

/** A string of the form that `crypto.randomUUID()` gives. */
export const guid = primitive<string>('guid', {
  namespace: NS.serialization,
  empty: '00000000-0000-0000-0000-000000000000',
  expected: 'a guid (hex digits in groups of 8-4-4-4-12)',
  holds: (value) => typeof value === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value),
  read: (content) => content.trim().toLowerCase(),
  write: (value) => value.toLowerCase(),
});

/** A string of one UTF-16 unit, which travels as its number. */
export const char = primitive<string>('char', {
  namespace: NS.serialization,
  empty: '\0',
  expected: 'one character (char)',
  holds: (value) => typeof value === 'string' && value.length === 1,
  read: (content) => String.fromCharCode(unsignedShort.parse(content)),
  write: (value) => String(value.charCodeAt(0)),
});

/** C#'s `byte[]`. */
export const base64Binary = primitive<Uint8Array>('base64Binary', {
  isValueType: false,
  empty: new Uint8Array(),
  expected: 'bytes (a Uint8Array, or base64 on the wire)',
  holds: (value) => value instanceof Uint8Array,
  read: (content) => {
    const digits = content.replace(/\s+/g, '');
    const isBase64 = digits.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(digits.replace(/={1,2}$/, ''));
    return isBase64 ? new Uint8Array(Buffer.from(digits, 'base64')) : undefined;
  },
  write: toBase64,
});

/** C#'s `object`. */
export const anyType: AnyType = { kind: 'any', name: 'anyType', namespace: NS.schema, isValueType: false };

export const PRIMITIVES: readonly PrimitiveType[] = [
  ...[byte, unsignedByte, short, unsignedShort, int, unsignedInt, long, unsignedLong, double, float, decimal],
  ...[string, anyURI, char, guid, boolean, dateTime, duration, base64Binary],
];
