// The same values as ../dotnet/every-type/Cases.cs, written down a second time so that neither side trusts the other.
import type { DataType, Infer } from 'wcf-workshop';
import * as wcf from 'wcf-workshop';
import * as zoo from './types.ts';

const { array, DateTime, Decimal, Duration, dictionary, int, nullable, string } = wcf;

export interface Case {
  type: DataType;
  values: unknown[];
  /** What of a value must survive, where that is not all of it. */
  essence?(value: unknown): unknown;
}

const of = <T>(type: DataType<T>, values: NoInfer<T>[]): Case => ({ type, values });

/** The zone that the .NET side runs in: 3½ hours behind UTC in December. */
export const PEER_ZONE = { TZ: 'America/St_Johns' };

const MAX_DECIMAL = '79228162514264337593543950335';
const NO_GUID = '00000000-0000-0000-0000-000000000000';
const SPECIALS = [Infinity, -Infinity, NaN];
const morning = DateTime.parse('2026-12-20T09:30:00');
const cat = { Name: 'Tom' };
const rex = zoo.Dog.create({ Name: 'Rex', Breed: 'Collie' });

const blank: Infer<typeof zoo.Sparse> = {
  ...{ Count: 0, Maybe: null, Flag: false, Text: null, Price: Decimal.zero, When: DateTime.min, Id: NO_GUID },
  ...{ Size: 'Small', Diet: [], Place: { X: 0, Y: 0 } },
};

function staff(): zoo.Keeper[] {
  const boss: zoo.Keeper = { Name: 'Ada', Boss: null, Team: [] };
  const helper = { Name: 'Bo', Boss: boss, Team: [] };
  boss.Team = [helper, boss, helper];
  return [boss, helper];
}

// biome-ignore format: one case a line, to be read beside the C#
export const CASES: Record<string, Case> = {
  byte: of(wcf.byte, [-128, 0, 127]),
  unsignedByte: of(wcf.unsignedByte, [0, 255]),
  short: of(wcf.short, [-32768, 32767]),
  unsignedShort: of(wcf.unsignedShort, [0, 65535]),
  int: of(int, [-(2 ** 31), -32769, -129, -1, 0, 1, 128, 32768, 2 ** 31 - 1]),
  unsignedInt: of(wcf.unsignedInt, [0, 2 ** 32 - 1]),
  long: of(wcf.long, [-(2n ** 63n), 0n, 9007199254740993n, 2n ** 63n - 1n]),
  unsignedLong: of(wcf.unsignedLong, [0n, 2n ** 63n, 2n ** 64n - 1n]),
  double: of(wcf.double, [
    0, -0, 0.1, Math.fround(0.1), 1 / 3, 1e-4, 1e-5, 1e14, 1e15, 1e16, 1e17, 1e21, 123456789012345680,
    Number.MIN_VALUE, -Number.MAX_VALUE, Number.MAX_VALUE, ...SPECIALS,
  ]),
  float: of(wcf.float, [
    0, -0, 0.1, 1e-5, 1e6, 1e7, 1e8, 1e9, 16777216, 123456792, 7.0385307e-26, 1e-45, -3.4028235e38, 3.4028235e38, ...SPECIALS,
  ].map(Math.fround)),
  decimal: of(wcf.decimal, ['0', '0.00', '1.50', '-19.99', `0.${'0'.repeat(27)}1`, `-${MAX_DECIMAL}`, MAX_DECIMAL].map(Decimal.parse)),
  boolean: of(wcf.boolean, [true, false]),
  char: of(wcf.char, ['\0', 'A', '\ud800', '\uffff']),
  string: of(nullable(string), [
    null, '', ' ', '  both ends\t\n', 'a\r\nb\rc', '<&>"\' ]]> &amp;', '\u0001\u001f\u007f\u0085\u2028',
    'a\0b', '\ufeffÅsa 日本語 🦊', 'é'.repeat(20000),
  ]),
  anyURI: of(nullable(wcf.anyURI), [null, 'http://example.test/a%20b?c=d&e#f', '../up']),
  guid: of(wcf.guid, [NO_GUID, '00112233-4455-6677-8899-aabbccddeeff']),
  base64Binary: of(nullable(wcf.base64Binary), [
    null, Uint8Array.of(), Uint8Array.of(0), Uint8Array.of(251, 255), Uint8Array.from({ length: 5000 }, (_, i) => i),
  ]),
  dateTime: of(wcf.dateTime, [
    '0001-01-01T00:00:00', '9999-12-31T23:59:59.9999999', '2026-12-20T09:30:00', '2026-12-20T09:30:00.0000001',
    '2026-12-20T09:30:00.12', '2024-02-29T23:59:59Z', '1969-12-31T23:59:59.999',
  ].map(DateTime.parse)),
  // Binary XML carries a local time as its instant, without the sender's offset.
  localDateTime: { ...of(wcf.dateTime, [DateTime.parse('2026-12-20T09:30:00-03:30')]), essence: (value: wcf.DateTime) => value.utcTicks },
  dateTimeOffset: of(wcf.dateTimeOffset, [
    { DateTime: DateTime.parse('0001-01-01T00:00:00Z'), OffsetMinutes: 0 },
    { DateTime: DateTime.parse('2026-12-19T19:30:00Z'), OffsetMinutes: 840 },
    { DateTime: DateTime.parse('2026-12-20T13:00:00Z'), OffsetMinutes: -210 },
  ]),
  duration: of(wcf.duration, [0n, 1n, -1n, 937845000000n, 400n * 864000000000n, -(2n ** 63n), 2n ** 63n - 1n].map((ticks) => new Duration(ticks))),
  nullableInt: of(nullable(int), [null, 0]),
  enum: of(zoo.Size, ['Small', 'Large']),
  renamedEnum: of(zoo.Grade, ['top marks', 'Fail']),
  flags: of(zoo.Diet, [[], ['Fish'], ['Meat', 'Leaves']]),
  combinedFlags: of(zoo.Access, [[], ['Read', 'Write'], ['Read', 'Write', 'Delete']]),

  ints: of(nullable(array(int)), [null, [], [7], [-(2 ** 31), 0, 2 ** 31 - 1]]),
  longs: of(array(wcf.long), [[-(2n ** 63n), 1n]]),
  doubles: of(array(wcf.double), [[-0, 0.1, NaN]]),
  floats: of(array(wcf.float), [[Math.fround(0.1), -Infinity]]),
  decimals: of(array(wcf.decimal), [['1.50', `-${MAX_DECIMAL}`].map(Decimal.parse)]),
  booleans: of(array(wcf.boolean), [[true, false]]),
  dateTimes: of(array(wcf.dateTime), [[morning, DateTime.parse('2026-12-20T09:30:00Z')]]),
  strings: of(array(nullable(string)), [[null, '', 'a']]),
  guids: of(array(wcf.guid), [[NO_GUID]]),
  enums: of(array(zoo.Size), [['Medium', 'Small']]),
  nestedLists: of(array(nullable(array(int))), [[[1, 2], [], null]]),
  nullableItems: of(array(nullable(int)), [[1, null]]),
  nestedNullableItems: of(array(array(nullable(zoo.Size))), [[['Large', null]]]),
  namedList: of(zoo.Tags, [['a', 'b']]),
  dictionary: of(dictionary(string, int), [new Map(), new Map([['b', 2], ['', 0]])]),
  hashedDictionary: of(dictionary(zoo.Size, nullable(zoo.Animal)), [new Map([['Small', cat], ['Large', rex], ['Medium', null]])]),
  dictionaryOfLists: of(dictionary(wcf.long, array(nullable(int))), [new Map([[1n, [null, 2]]])]),
  dictionaryOfNullables: of(dictionary(string, nullable(int)), [new Map([['a', null]])]),
  namedDictionary: of(zoo.Stock, [new Map([['hay', 2.5]])]),

  struct: of(array(nullable(zoo.Point)), [[null, { X: 1, Y: -1 }]]),
  noNamespace: of(zoo.Stray, [{ Friend: rex }]),
  generics: of(zoo.pageOf(zoo.pairOf(int, zoo.Dog)), [{ Items: [{ First: 1, Second: rex }] }]),
  plainGenerics: of(array(zoo.pairOf(string, wcf.guid)), [[{ First: 'a', Second: NO_GUID }]]),
  nestedName: of(array(zoo.Gate), [[{ Number: 3 }]]),
  order: of(zoo.Ordered, [{ Original: null, Zebra: 1, _under: 2, apple: 3, Über: 4, First: 5, AlsoSecond: 6, Second: 7 }]),
  emitDefaultValue: {
    ...of(zoo.Sparse, [
      blank,
      { ...blank, Price: Decimal.parse('0.00'), When: DateTime.parse('0001-01-01T00:00:00Z') },
      { ...blank, Count: 1, Maybe: 0, Flag: true, Text: '', Size: 'Large', Diet: ['Meat'], Place: { X: 0, Y: 1 } },
    ]),
    // A zero that is left out loses its scale or its zone.
    essence: (value: typeof blank) => ({ ...value, Price: value.Price.units, When: value.When.ticks }),
  },
  inheritance: of(zoo.Animal, [cat, rex, zoo.Puppy.create({ Name: null, Breed: 'Pug', Age: 1 })]),
  subtypesInList: of(array(zoo.Animal), [[rex, cat, rex]]),
  object: of(zoo.Box, [
    null, {}, 'text', '', 7, 2.5, 5n, 2n ** 64n - 1n, true, Decimal.parse('1.50'), morning, Duration.from({ minutes: 3 }), Uint8Array.of(1),
    zoo.Animal.create(cat), rex, [1, 2], new Map([['a', 1]]),
  ].map((Content) => ({ Content }))),
  recursion: of(zoo.Tree, [{ Branches: [{ Branches: [{ Branches: [] }] }] }]),
  references: of(array(zoo.Keeper), [staff()]),
  referenceInObject: {
    ...of(zoo.Shift, staff().map((keeper) => ({ First: Object.assign(keeper, { $type: 'Keeper' }), Second: keeper }))),
    essence: ({ First, Second }: Infer<typeof zoo.Shift>) => [First.Name, First === Second],
  },
};
