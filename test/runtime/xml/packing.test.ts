import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as wcf from 'wcf-workshop';
import { STATIC_DICTIONARY } from '../../../shared/runtime/binary/dictionaries.ts';
import { readBinaryXml } from '../../../shared/runtime/binary/reader.ts';
import { writeBinaryXml } from '../../../shared/runtime/binary/writer.ts';
import { weightOf } from '../../../shared/runtime/channels/weight.ts';
import { toElement } from '../../../shared/runtime/serialization/root.ts';
import { BATCH_SIZE } from '../../../shared/runtime/xml/packing.ts';

const { array, dataContract, deserialize, int, nullable, parseXml, serialize, string, writeXml, XmlElement } = wcf;
const isPacked = (element) => !Array.isArray(element.childList);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const LONG = 2 * BATCH_SIZE + 5;

/** Several have one name, and differ in one thing only. */
const ITEMS = [
  '<a/>',
  '<a>text</a>',
  '<a b="1">text</a>',
  '<a b="2">text</a>',
  '<p:a>text</p:a>',
  '<a xmlns:q="urn:q">q:name</a>',
  '<a><a>1</a><b><c/><c>2</c></b></a>',
  '<a>text beside<b>a child</b></a>',
];

describe('a long list of elements', () => {
  it('is packed only past one batch', () => {
    const packed = [BATCH_SIZE, BATCH_SIZE + 1].map((count) => isPacked(parseXml(`<l>${'<a/>'.repeat(count)}</l>`)));
    expect(packed).toEqual([false, true]);
  });

  it('gives back what was read, as text, as binary XML and as children', () => {
    const counts = fc.constantFrom(BATCH_SIZE + 1, 2 * BATCH_SIZE, 2 * BATCH_SIZE + 1, LONG);
    const property = fc.property(fc.array(fc.constantFrom(...ITEMS), { minLength: 1 }), counts, (some, count) => {
      const items = times(count, (index) => some[index % some.length]);
      const around = (inside) => `<l xmlns:p="urn:p">${inside}</l>`;
      const text = around(items.join(''));
      const list = parseXml(text);
      expect(writeXml(list)).toBe(text);
      expect(writeXml(readBinaryXml(writeBinaryXml(list, STATIC_DICTIONARY), STATIC_DICTIONARY))).toBe(text);
      expect(isPacked(list)).toBe(true);
      expect(list.children.slice(-20)).toEqual(items.slice(-20).map((item) => parseXml(around(item)).children[0]));
      expect(list.children).toHaveLength(count);
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  });

  it('may hold long lists, and drops the white space between its items', () => {
    const inner = `<m>${times(LONG, (index) => `<a>${index}</a>`).join('')}</m>`;
    const items = times(LONG, (index) => (index % 1000 === 0 ? inner : '<b/>'));
    expect(writeXml(parseXml(`<l>\n${items.join('\n')}\n</l>`))).toBe(`<l>${items.join('')}</l>`);
  });

  it('keeps a change to one of its children, and to no other', () => {
    const list = parseXml(`<l>${'<a><b/></a>'.repeat(LONG)}</l>`);
    list.children[1].children[0].setAttribute('c', 'd').content = 'new';
    expect(writeXml(list)).toBe(`<l><a><b/></a><a><b c="d">new</b></a>${'<a><b/></a>'.repeat(LONG - 2)}</l>`);
    list.children = [new XmlElement('z')];
    expect(writeXml(list)).toBe('<l><z/></l>');
  });

  it('weighs what it would unpacked, and stays packed', () => {
    const list = parseXml(`<l xmlns:p="urn:p">${ITEMS.join('').repeat(BATCH_SIZE)}</l>`);
    const message = new wcf.Message({ body: [list] });
    const weight = weightOf(message);
    expect(isPacked(list)).toBe(true);
    expect(list.children).toHaveLength(ITEMS.length * BATCH_SIZE);
    expect(weightOf(message)).toBe(weight);
  });
});

describe('a long array', () => {
  const Pet = dataContract('Pet', { Age: int, Name: nullable(string) }, { namespace: 'urn:t' });
  const pets = times(LONG, (Age) => ({ Age, Name: Age % 3 ? `Pet ${Age}` : null }));

  it('is written item for item, and read again', () => {
    const name = (text) => (text === null ? '<Name i:nil="true"/>' : `<Name>${text}</Name>`);
    const text = serialize(array(Pet), pets);
    expect(text.replace(/^<ArrayOfPet [^>]*>|<\/ArrayOfPet>$/g, '')).toBe(
      pets.map(({ Age, Name }) => `<Pet><Age>${Age}</Age>${name(Name)}</Pet>`).join(''),
    );
    expect(deserialize(array(Pet), text)).toEqual(pets);
    expect(isPacked(toElement(array(Pet), pets))).toBe(true);
  });

  it('declares a prefix on each item whose own items use it', () => {
    const Row = dataContract('Row', { N: array(int) }, { namespace: 'urn:t' });
    const rows = times(LONG, (index) => ({ N: index % 2 ? [1] : [] }));
    const inside = (some) => serialize(array(Row), some).replace(/^<ArrayOfRow [^>]*>|<\/ArrayOfRow>$/g, '');
    expect(inside(rows)).toBe(rows.map((row) => inside([row])).join(''));
  });

  it('names the place of a wrong item, on either side', () => {
    expect(() => serialize(array(Pet), pets.with(1500, { Age: 'old', Name: null }))).toThrow('[1500].Age');
    const text = serialize(array(Pet), pets).replace('>1500<', '>old<');
    expect(() => deserialize(array(Pet), text)).toThrow('[1500].Age');
  });

  it('keeps a reference to an item of an earlier batch', () => {
    const Shared = dataContract('Shared', { Age: int }, { isReference: true });
    const items = times(LONG, (Age) => ({ Age }));
    const copy = deserialize(array(Shared), serialize(array(Shared), [...items, items[3]]));
    expect(copy.at(-1)).toBe(copy[3]);
    expect(copy[3]).toEqual({ Age: 3 });
  });
});
