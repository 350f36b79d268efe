import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as wcf from 'wcf-workshop';
import { formatJson } from '../../../shared/runtime/json/format.ts';
import { parseJson } from '../../../shared/runtime/json/parser.ts';
import * as zoo from '../../interop/every-type/types.ts';

const { DateTime, Decimal, deserializeJson, serializeJson } = wcf;

describe("WCF's JSON", () => {
  it.each([
    [wcf.long, 9007199254740993n, '9007199254740993'],
    [wcf.decimal, Decimal.parse('1.50'), '1.50'],
    [wcf.double, -Infinity, '"-INF"'],
    [wcf.string, '</a>\u2028', '"<\\/a>\\u2028"'],
    [wcf.char, 'A', '"A"'],
    [wcf.base64Binary, Uint8Array.of(1, 255), '[1,255]'],
    [wcf.dateTime, DateTime.parse('2026-12-20T09:30:00Z'), '"\\/Date(1797759000000)\\/"'],
    [wcf.dateTime, DateTime.parse('1969-12-31T20:00:00-03:30'), '"\\/Date(-1800000-0330)\\/"'],
    [wcf.dateTime, DateTime.parse('1970-01-01'), '"\\/Date(0+0000)\\/"'],
    [zoo.Grade, 'Fail', '-1'],
    [zoo.Diet, ['Meat', 'Leaves'], '5'],
    [zoo.Stock, new Map([['hay', 2.5]]), '[{"Key":"hay","Value":2.5}]'],
    [
      zoo.Animal,
      zoo.Puppy.create({ Name: null, Breed: 'Pug', Age: 1 }),
      '{"__type":"Puppy:#Zoo","Name":null,"Breed":"Pug","Age":1}',
    ],
    [zoo.Box, { Content: zoo.Animal.create({ Name: 'Tom' }) }, '{"Content":{"__type":"Animal:#Zoo","Name":"Tom"}}'],
  ])('is written and read exactly, case %#', (type, value, json) => {
    expect(serializeJson(type, value)).toBe(json);
    expect(deserializeJson(type, json)).toStrictEqual(value);
  });

  it('reads what JavaScript writes', () => {
    expect(String(deserializeJson(wcf.decimal, '1.5e-7'))).toBe('0.00000015');
    expect(String(deserializeJson(wcf.decimal, '1e+21'))).toBe(`1${'0'.repeat(21)}`);
    expect(deserializeJson(wcf.long, '"9007199254740993"')).toBe(9007199254740993n);
    expect(String(deserializeJson(wcf.dateTime, '"/Date(0+9999)/"'))).toBe('1970-01-01T00:00:00Z');
  });

  it.each([
    [wcf.array(wcf.int), '[1,null]', 'ArrayOfint[1]: It is null'],
    [wcf.int, '2147483648', 'whole number'],
    [wcf.dateTime, '"2026-12-20T09:30:00Z"', 'milliseconds since 1970'],
    [wcf.dateTime, '"/Date(999999999999999)/"', 'years 1 to 9999'],
    [zoo.Size, '"Small"', '0 for Small'],
    [zoo.Size, '7', '0 for Small'],
    [zoo.Diet, '9', '1 for Meat'],
    [zoo.Stock, '{"hay":1}', '"Key"'],
    [zoo.Ordered, '{"renamed":"a"}', 'has "renamed" instead'],
    [zoo.Animal, '{"__type":"Point:#Zoo"}', 'not a known type'],
    [zoo.Animal, '{"Name":"a","Name":"b"}', 'twice'],
  ])('refuses what does not fit, case %#', (type, json, message) => {
    expect(() => deserializeJson(type, json)).toThrow(message);
  });

  it('refuses to write a cycle or a reference', () => {
    const tree = { Branches: [] };
    tree.Branches.push(tree);
    expect(() => serializeJson(zoo.Tree, tree)).toThrow('Tree.Branches[0]: The Tree contains itself');
    expect(() => serializeJson(zoo.Keeper, { Name: 'a', Boss: null, Team: [] })).toThrow('isReference');
  });

  it('builds nothing from keys that the contract does not have', () => {
    const json = '{"__proto__":{"isAdmin":true},"constructor":{"prototype":{"isAdmin":true}},"$type":"Dog","Name":"a"}';
    expect(deserializeJson(zoo.Animal, json)).toStrictEqual({ Name: 'a' });
    expect({}.isAdmin).toBeUndefined();
  });
});

describe('the parser', () => {
  const accepts = (parse: () => unknown) => {
    try {
      parse();
      return true;
    } catch (error) {
      if (error instanceof SyntaxError || error instanceof wcf.FormatException) return false;
      throw error;
    }
  };

  it('keeps the meaning of any JSON', () => {
    const property = fc.property(fc.json({ stringUnit: 'binary' }), (json) => {
      expect(JSON.parse(formatJson(json, 30))).toEqual(JSON.parse(json));
    });
    fc.assert(property, { seed: 1 });
  });

  it('shows each string as it was spelled', () => {
    const json = String.raw`{"a/b":"http://x/","c\/":"\/Date(0)\/ \u00e9 \" \\"}`;
    expect(formatJson(json)).toBe(json);
  });

  it('accepts what JSON.parse does', () => {
    const piece = fc.constantFrom(...'[ ] { } , : " \\ "a" 0 1 - . e true null'.split(' '), ' ', '\n');
    const property = fc.property(fc.string({ unit: piece, maxLength: 6 }), (text) => {
      expect(accepts(() => parseJson(text, 32))).toBe(accepts(() => JSON.parse(text)));
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  it('stops at its depth limit', () => {
    expect(parseJson('[[]]', 2)).toEqual([[]]);
    expect(() => parseJson('['.repeat(1_000_000), 2000)).toThrow(wcf.QuotaExceededException);
  });
});
