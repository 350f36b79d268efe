import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { deserialize, fromElement, parseXml, serialize, toElement, type XmlElement } from 'wcf-workshop';
import { CASES } from '../../interop/every-type/cases.ts';
import { sampledTypes } from './random-contracts.ts';

const typedValues = sampledTypes.chain(({ type, values }) => values.map((value) => ({ type, value })));

describe('the serializer', () => {
  it.each(Object.entries(CASES))('reads back the edge values of %s', (_name, theCase) => {
    const { type, values, essence = (value) => value } = theCase;
    const read = values.map((value) => deserialize(type, serialize(type, value)));
    expect(read.map(essence)).toStrictEqual(values.map(essence));
  });

  it('reads back a random value of a random contract, from text and from elements', () => {
    const property = fc.property(typedValues, ({ type, value }) => {
      expect(deserialize(type, serialize(type, value))).toEqual(value);
      expect(fromElement(type, toElement(type, value))).toEqual(value);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('either refuses a damaged document, or gives a value that fits the contract', () => {
    const flatten = (element: XmlElement): XmlElement[] => [element, ...element.children.flatMap(flatten)];
    const damages: ((element: XmlElement) => unknown)[] = [
      (element) => Object.assign(element, { children: element.children.slice(0, -1) }),
      (element) => Object.assign(element, { children: element.children.toReversed() }),
      (element) => Object.assign(element, { children: [...element.children, ...element.children] }),
      (element) => Object.assign(element, { content: 'junk' }),
      (element) => Object.assign(element, { attributes: [] }),
      (element) => element.setAttribute('nil', 'true', 'http://www.w3.org/2001/XMLSchema-instance'),
      (element) => element.setAttribute('Ref', 'i1', 'http://schemas.microsoft.com/2003/10/Serialization/'),
    ];
    const property = fc.property(typedValues, fc.nat(), fc.constantFrom(...damages), ({ type, value }, at, damage) => {
      const elements = flatten(parseXml(serialize(type, value)));
      damage(elements[at % elements.length]);
      let read: unknown;
      try {
        read = fromElement(type, elements[0]);
      } catch (error) {
        expect(error.name).toBe('SerializationException');
        return;
      }
      expect(() => serialize(type, read)).not.toThrow();
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
