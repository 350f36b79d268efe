import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as wcf from 'wcf-workshop';

const { base64Binary, boolean, char, dateTime, decimal, double, float, guid, int, long, string } = wcf;

describe('primitive types', () => {
  it.each([
    [wcf.byte, -128, 127],
    [wcf.unsignedByte, 0, 255],
    [wcf.short, -32768, 32767],
    [wcf.unsignedShort, 0, 65535],
    [int, -2147483648, 2147483647],
    [wcf.unsignedInt, 0, 4294967295],
    [long, -9223372036854775808n, 9223372036854775807n],
    [wcf.unsignedLong, 0n, 18446744073709551615n],
  ])('$0.name holds its range and no more', (type, min, max) => {
    for (const value of [min, max]) expect(type.parse(type.format(value))).toBe(value);
    for (const value of [--min, ++max]) {
      expect(() => type.format(value)).toThrow(wcf.FormatException);
      expect(() => type.parse(String(value))).toThrow(wcf.FormatException);
    }
  });

  it.each([
    [double, 1e16, '10000000000000000'],
    [double, 1e17, '1E+17'],
    [double, 0.0001, '0.0001'],
    [double, 0.00001, '1E-05'],
    [double, -0, '-0'],
    [double, -Infinity, '-INF'],
    [float, 0.1, '0.1'],
    [float, 1e9, '1E+09'],
    [float, 3368229.25, '3368229.2'],
    [int, -0, '0'],
    [char, 'A', '65'],
    [guid, 'AABBCCDD-0000-0000-0000-000000000000', 'aabbccdd-0000-0000-0000-000000000000'],
    [base64Binary, Uint8Array.of(9, 251, 255).subarray(1), '+/8='],
  ])('$0.name spells $1 as .NET does', (type, value, text) => {
    expect(type.format(value)).toBe(text);
  });

  it('reads a float with one rounding, not two', () => {
    expect(float.parse('7.038531E-26')).toBe(Math.fround(7.0385307e-26));
    expect(['16777217', '16777217.00000000001', '-16777218.99999999999'].map(float.parse)).toEqual([
      16777216, 16777218, -16777218,
    ]);
  });

  it('reads back every double and every float', () => {
    const property = fc.property(fc.double(), fc.float(), (wide, narrow) => {
      expect(double.parse(double.format(wide))).toBe(wide);
      expect(float.parse(float.format(narrow))).toBe(narrow);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it.each([
    [int, 1.5, 'whole number'],
    [int, '1', "got '1'"],
    [long, 1, 'bigint'],
    [decimal, 19.99, 'Decimal.parse'],
    [dateTime, new Date(0), 'DateTime.fromDate'],
    [string, '\ud83e', 'whole Unicode'],
    [char, '🦊', 'one character'],
    [boolean, 1, 'true or false'],
    [int, Promise.resolve(1), 'await'],
  ])('$0.name does not write $1, and says what it wants', (type, value, words) => {
    expect(() => type.format(value)).toThrow(words);
  });

  it.each([
    [int, ''],
    [int, '0x10'],
    [double, ''],
    [boolean, 'True'],
    [guid, '1234'],
    [base64Binary, 'A*=='],
  ])('$0.name does not read $1', (type, text) => {
    expect(() => type.parse(text)).toThrow(wcf.FormatException);
  });
});

describe('enums', () => {
  const Access = wcf.flags('Access', { None: 0, Read: 1, Write: 2, Edit: 3, Delete: 2 ** 40 });

  it('travel by name, never by number', () => {
    const Size = wcf.enumeration('Size', ['Small', 'Large']);
    expect(Size.parse('Large')).toBe('Large');
    expect(() => Size.parse('1')).toThrow("Expected a member of Size (Small, Large), but got '1'");
  });

  it('write flags as an exact member if there is one, and read them as their parts', () => {
    const written = [[], ['Write', 'Read'], ['Delete', 'Read']].map((value) => Access.format(value));
    expect(written).toEqual(['None', 'Edit', 'Read Delete']);
    expect(written.map((text) => Access.parse(text))).toEqual([[], ['Read', 'Write'], ['Read', 'Delete']]);
  });
});
