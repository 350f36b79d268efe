import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { DateTime, Decimal, Duration, deserialize, parseXml, serialize, type XmlElement } from 'wcf-workshop';
import { CASES, PEER_ZONE } from './every-type/cases.ts';
import { lacks, type PeerProcess, startScenario } from './harness/index.ts';

/** All that a document says, without the prefixes that it says it with. */
function meaning(element: XmlElement): unknown {
  const { name, namespace, text, children } = element;
  const attributes = element.attributes.map((one) => [
    `${one.namespace} ${one.name}`,
    one.name === 'type' ? element.qnameAttribute(one.name, one.namespace) : one.value,
  ]);
  return { name, namespace, text, attributes: Object.fromEntries(attributes), children: children.map(meaning) };
}
const meanings = (documents: string[]) => documents.map((xml) => meaning(parseXml(xml)));

describe.skipIf(lacks('dotnet'))(".NET's DataContractSerializer, in another time zone than ours", () => {
  let peer: PeerProcess;
  beforeAll(() => {
    vi.stubEnv('TZ', 'Asia/Kathmandu');
    peer = startScenario('Serializer', [], PEER_ZONE);
  });
  afterAll(() => peer?.[Symbol.asyncDispose]());

  function ask(name: string, documents: string[]) {
    peer.write(JSON.stringify({ case: name, documents }));
    return peer.read<{ written: string[]; reread: string[] }>();
  }

  it.each(Object.entries(CASES))('reads our %s, and writes it as we do', async (name, theCase) => {
    const { type, values, essence = (value) => value } = theCase;
    const ours = values.map((value) => serialize(type, value));
    const { written, reread } = await ask(name, ours);
    expect(reread).toEqual(written);
    expect(written.map((xml) => essence(deserialize(type, xml)))).toStrictEqual(values.map(essence));
    expect(meanings(ours)).toEqual(meanings(written));
  });

  const roundNumbers = fc.tuple(fc.integer(), fc.integer({ min: -15, max: 22 })).map(([n, e]) => Number(`${n}e${e}`));
  const units = fc.bigInt(1n - 2n ** 96n, 2n ** 96n - 1n);
  const ticks = fc.bigInt(0n, 3155378975999999999n);

  it.each<[string, fc.Arbitrary<unknown>]>([
    ['double', fc.oneof(fc.double(), roundNumbers)],
    ['float', fc.oneof(fc.float(), roundNumbers)],
    ['decimal', fc.tuple(units, fc.nat(28)).map((parts) => new Decimal(...parts))],
    ['dateTime', fc.tuple(ticks, fc.constantFrom('utc', 'unspecified')).map((parts) => new DateTime(...parts))],
    ['duration', fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map((count) => new Duration(count))],
    [
      'string',
      fc.string({
        unit: fc.oneof(fc.string({ unit: 'binary-ascii', maxLength: 1 }), fc.string({ unit: 'binary', maxLength: 1 })),
      }),
    ],
  ])('spells a random %s as we do', async (name, arbitrary) => {
    const ours = fc.sample(arbitrary, { seed: 1, numRuns: 2000 }).map((value) => serialize(CASES[name].type, value));
    const { reread } = await ask(name, ours);
    expect(reread.filter((theirs, index) => theirs !== ours[index]).slice(0, 5)).toEqual([]);
  });

  // biome-ignore format: one type a line
  it.each(Object.entries({
    int: ['+7', ' 7 ', '007', '-0', '', '7.0', '1e3', '0x10', '2147483648', '1,000'],
    unsignedLong: ['+1', '-1', '18446744073709551616'],
    double: ['1e-7', '.5', '5.', '+1', ' 1 ', 'Infinity', '-Infinity', '1e999', '', '1,5', '0x10'],
    decimal: ['.5', '5.', '+1.0', ' 1 ', '1e3', '', '0.12345678901234567890123456785', '79228162514264337593543950336'],
    boolean: ['1', '0', ' true ', 'True', 'yes', ''],
    dateTime: ['2026-12-20', '2026-12-20Z', '2026-12-20T09:30:00.12345678', '2026-02-30T00:00:00', '2026-12-20 09:30:00', '2026-12-20T09:30', ''],
    duration: ['P1Y2M', 'P14M', 'PT90M', 'PT0.12345678S', '-P0D', 'P', 'PT', 'P1W', '00:03:00'],
    guid: ['00112233-4455-6677-8899-AABBCCDDEEFF', '0011', ''],
    char: ['65', 'A', ''],
    base64Binary: ['AQ\nID', 'AQ', 'A*=='],
    enum: ['large', '2', ''],
    flags: ['Leaves  Meat', 'Meat Meat', 'Meat,Fish'],
  }))('accepts and refuses the same odd spellings of %s', async (name, spellings) => {
    const { type, values } = CASES[name];
    const root = parseXml(serialize(type, values[0]));
    const documents = spellings.map((text) => `<${root.name} xmlns="${root.namespace}">${text}</${root.name}>`);
    const { reread } = await ask(name, documents);
    const verdicts = (read: (index: number) => string) =>
      spellings.map((spelling, index) => {
        try {
          return `${spelling} is ${parseXml(read(index)).text}`;
        } catch {
          return `${spelling} is refused`;
        }
      });
    expect(verdicts((i) => serialize(type, deserialize(type, documents[i])))).toEqual(verdicts((i) => reread[i]));
  });
});
