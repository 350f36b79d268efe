import { UNIQUE_ID_PREFIX } from '../channels/unique-id.ts';
import { DateTime } from '../values/date-time.ts';
import { Decimal } from '../values/decimal.ts';
import { Duration } from '../values/duration.ts';
import { formatDouble } from '../values/floating.ts';
import type { ByteReader } from './byte-reader.ts';
import { guidFromBytes } from './guids.ts';
import { TEXT } from './records.ts';

/** Reads what follows the code of a text record, and gives it as text XML would have it. Bytes stay bytes. */
export type ValueReader = (input: ByteReader) => string | Uint8Array;

/** The records of a fixed size, which an array may pack. A writer picks the smallest, whatever the declared type. */
export const PACKED_VALUES: ReadonlyMap<number, (input: ByteReader) => string> = new Map([
  [TEXT.bool, readBool],
  [TEXT.int16, (input) => String(input.signed(2))],
  [TEXT.int32, (input) => String(input.signed(4))],
  [TEXT.int64, (input) => String(input.bytes(8).readBigInt64LE())],
  // A double may have been sent as a float, so the text must be exact in 64 bits.
  [TEXT.float, (input) => formatDouble(input.bytes(4).readFloatLE())],
  [TEXT.double, (input) => formatDouble(input.bytes(8).readDoubleLE())],
  [TEXT.decimal, readDecimal],
  [TEXT.dateTime, readDateTime],
  [TEXT.duration, (input) => String(new Duration(input.bytes(8).readBigInt64LE()))],
  [TEXT.guid, (input) => guidFromBytes(input.bytes(16))],
]);

/** Every text record that can be read without a dictionary. */
export const VALUES: ReadonlyMap<number, ValueReader> = new Map<number, ValueReader>([
  ...PACKED_VALUES,
  [TEXT.zero, () => '0'],
  [TEXT.one, () => '1'],
  [TEXT.false, () => 'false'],
  [TEXT.true, () => 'true'],
  [TEXT.empty, () => ''],
  [TEXT.int8, (input) => String(input.signed(1))],
  [TEXT.uint64, (input) => String(input.bytes(8).readBigUInt64LE())],
  [TEXT.uniqueId, (input) => UNIQUE_ID_PREFIX + guidFromBytes(input.bytes(16))],
  [TEXT.chars8, (input) => input.utf8(input.unsigned(1))],
  [TEXT.chars16, (input) => input.utf8(input.unsigned(2))],
  [TEXT.chars32, (input) => input.utf8(input.unsigned(4))],
  [TEXT.utf16Chars8, (input) => readUtf16(input, input.unsigned(1))],
  [TEXT.utf16Chars16, (input) => readUtf16(input, input.unsigned(2))],
  [TEXT.utf16Chars32, (input) => readUtf16(input, input.unsigned(4))],
  [TEXT.bytes8, (input) => input.bytes(input.unsigned(1))],
  [TEXT.bytes16, (input) => input.bytes(input.unsigned(2))],
  [TEXT.bytes32, (input) => input.bytes(input.unsigned(4))],
]);

function readBool(input: ByteReader): string {
  const byte = input.byte();
  if (byte > 1) throw input.malformed('a boolean is neither 0 nor 1');
  return byte === 1 ? 'true' : 'false';
}

function readUtf16(input: ByteReader, size: number): string {
  if (size % 2 !== 0) throw input.malformed('a UTF-16 text has an odd number of bytes');
  return input.bytes(size).toString('utf16le');
}

/** Two zero bytes, the scale, the sign, the high 32 bits and the low 64. */
function readDecimal(input: ByteReader): string {
  const bytes = input.bytes(16);
  const scale = bytes.readUInt8(2);
  if (scale > 28) throw input.malformed('a decimal has more than 28 places');
  const units = (BigInt(bytes.readUInt32LE(4)) << 64n) | bytes.readBigUInt64LE(8);
  return String(new Decimal(bytes.readUInt8(3) & 0x80 ? -units : units, scale));
}

/** 62 bits of ticks under 2 bits of kind. A local time travels as its instant, without the sender's offset. */
function readDateTime(input: ByteReader): string {
  const bits = input.bytes(8).readBigUInt64LE();
  const kind = bits >> 62n;
  try {
    return String(new DateTime(BigInt.asUintN(62, bits), kind === 0n ? 'unspecified' : kind === 1n ? 'utc' : 0));
  } catch {
    throw input.malformed('a dateTime lies outside the years 1 to 9999');
  }
}
