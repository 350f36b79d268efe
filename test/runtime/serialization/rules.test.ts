import { describe, expect, it } from 'vitest';
import * as wcf from 'wcf-workshop';

const { array, dataContract, deserialize, int, member, nullable, serialize, string } = wcf;
const I = 'xmlns:i="http://www.w3.org/2001/XMLSchema-instance"';
const Z = 'xmlns:z="http://schemas.microsoft.com/2003/10/Serialization/"';
const ARRAYS = 'http://schemas.microsoft.com/2003/10/Serialization/Arrays';

const record = (members, options = {}) => dataContract('T', members, { namespace: 'urn:t', ...options });
const read = (type, inside: string) => deserialize(type, `<T xmlns="urn:t" ${I} ${Z}>${inside}</T>`);
const written = (type, value) => serialize(type, value).replace(/^<T [^>]*>|<\/T>$/g, '');

const Animal = dataContract('Animal', { Name: string }, { namespace: 'urn:t', knownTypes: () => [Dog] });
const Dog = dataContract('Dog', { Breed: string }, { base: Animal, namespace: 'urn:dog' });
const Cat = dataContract('Cat', { Lives: int }, { base: Animal, namespace: 'urn:t' });
const Home = record({ Pet: Animal });

describe('writing', () => {
  it("puts members in WCF's order, not in the order of their keys", () => {
    const type = record({ late: member(int, { order: 0 }), a: int, Z: int });
    expect(written(type, { late: 1, a: 2, Z: 3 })).toBe('<Z>3</Z><a>2</a><late>1</late>');
  });

  it("names a subtype, and puts each member in its declaring type's namespace, the base's first", () => {
    expect(written(Home, { Pet: Dog.create({ Breed: 'Pug', Name: 'Rex' }) })).toBe(
      '<Pet i:type="a:Dog" xmlns:a="urn:dog"><Name>Rex</Name><a:Breed>Pug</a:Breed></Pet>',
    );
  });

  it('wraps a list of numbers, with its items in the Arrays namespace', () => {
    expect(written(record({ N: array(int) }), { N: [1, 2] })).toBe(
      `<N xmlns:a="${ARRAYS}"><a:int>1</a:int><a:int>2</a:int></N>`,
    );
  });

  it('keeps null, absent and empty apart', () => {
    const text = nullable(string);
    const type = record({ A: text, B: member(text, { emitDefaultValue: false }), C: text });
    expect(written(type, { A: null, B: null, C: '' })).toBe('<A i:nil="true"/><C/>');
  });

  it('copies a shared object, unless its contract is a reference', () => {
    const shared = { N: 1 };
    const isSharedAfter = (isReference: boolean) => {
      const type = array(record({ N: int }, { isReference }));
      const [first, second] = deserialize(type, serialize(type, [shared, shared]));
      return first === second;
    };
    expect([isSharedAfter(false), isSharedAfter(true)]).toEqual([false, true]);
  });

  const Chain = record(() => ({ Next: nullable(Chain) }));
  const loop = { Next: null };
  loop.Next = loop;
  const long = Array.from({ length: 5000 }).reduce((Next) => ({ Next }), null);

  it.each([
    ['T.L[1].N: Expected a whole number', record({ L: array(record({ N: int })) }), { L: [{ N: 1 }, { N: 0.5 }] }],
    ['T.A: It is null', record({ A: string }), { A: null }],
    ['T.A: It is missing', record({ A: string }), {}],
    ['T.A: Expected an array', record({ A: array(int) }), { A: 1 }],
    ['T.A: Expected a Map', record({ A: wcf.dictionary(string, int) }), { A: {} }],
    ['is an await missing', Home, { Pet: Promise.resolve() }],
    ['It is required', record({ A: member(int, { isRequired: true, emitDefaultValue: false }) }), { A: 0 }],
    ['Cat, which is not a known type', Home, { Pet: Cat.create({ Name: 'Tom', Lives: 9 }) }],
    ['Make it with Dog.create', Home, { Pet: { Name: 'Rex', Breed: 'Pug' } }],
    ['does not derive from Animal', Home, { Pet: { Name: 'Rex', $type: 'Car' } }],
    ['Cannot tell which known type', record({ A: wcf.anyType }), { A: { N: 1 } }],
    ['Set isReference', Chain, loop],
    ['nested more than', Chain, long],
  ])('refuses: %s', (words, type, value) => {
    expect(() => serialize(type, value)).toThrow(wcf.SerializationException);
    expect(() => serialize(type, value)).toThrow(words);
  });
});

describe('reading', () => {
  it('takes members in any order, and skips unknown ones', () => {
    expect(read(record({ A: int, B: int }), '\n<B>2</B> <New><A>9</A></New> <A>1</A>\n')).toEqual({ A: 1, B: 2 });
  });

  it('gives a missing member its empty value', () => {
    const type = record({ N: int, S: string, L: array(int), M: nullable(int), E: wcf.enumeration('E', ['X', 'Y']) });
    expect(read(type, '')).toEqual({ N: 0, S: '', L: [], M: null, E: 'X' });
  });

  it('keeps null and empty apart, and tells an absent member from both', () => {
    const type = record({ A: nullable(string), B: nullable(string), C: nullable(array(int)), D: nullable(array(int)) });
    expect(read(type, '<A i:nil="true"/><B/><C i:nil="true"/><D/>')).toEqual({ A: null, B: '', C: null, D: [] });
    expect(() => read(record({ A: member(nullable(string), { isRequired: true }) }), '')).toThrow(/A.*required/);
  });

  it('gives a prefix the meaning that it has at each element', () => {
    const dog = (own: string) => `<Animal i:type="q:Dog" ${own}><Name/></Animal>`;
    const list = (items: string) => read(record({ L: array(Animal) }), `<L xmlns:q="urn:other">${items}</L>`);
    expect(Dog.is(list(dog('xmlns:q="urn:dog"')).L[0])).toBe(true);
    expect(() => list(dog('xmlns:q="urn:dog"') + dog(''))).toThrow(/L\[1\].*urn:other/);
  });

  it('takes nil for a required member', () => {
    const type = record({ A: member(nullable(int), { isRequired: true }) });
    expect(read(type, '<A i:nil="1"/>')).toEqual({ A: null });
  });

  it('finds a subtype whose prefix is declared on the element that uses it', () => {
    const { Pet } = read(Home, '<Pet i:type="q:Dog" xmlns:q="urn:dog"><Name>Rex</Name><q:Breed>Pug</q:Breed></Pet>');
    expect(Dog.is(Pet) && Pet.Breed).toBe('Pug');
  });

  it('keeps a list of one as a list', () => {
    expect(read(record({ N: array(int) }), `<N><int xmlns="${ARRAYS}">1</int></N>`)).toEqual({ N: [1] });
  });

  it('can send on a reference that it met where any type is allowed', () => {
    const Node = dataContract('Node', {}, { isReference: true });
    const Shared = record({ A: Node, B: wcf.anyType }, { knownTypes: [Node] });
    const value = read(Shared, '<A z:Id="i1"/><B z:Ref="i1"/>');
    expect(written(Shared, value)).toMatch(/<B [^>]*z:Ref="i1"/);
  });

  const Counts = wcf.dictionary(string, int, { namespace: 'urn:t', itemName: 'E' });
  const entry = '<E><Key>k</Key><Value>1</Value></E>';
  const Holder = dataContract('Holder', { Pet: Animal }, { isValueType: true });

  it.each([
    ['T.A: It is nil', record({ A: string }), '<A i:nil="true"/>'],
    ['T.A: Expected a whole number', record({ A: int }), '<A/>'],
    ['but got elements', record({ A: string }), '<A><B/></A>'],
    ["but got the text '1,2'", record({ A: array(int) }), '<A>1,2</A>'],
    ['has A (namespace urn:x) instead', record({ A: member(int, { isRequired: true }) }), '<A xmlns="urn:x">1</A>'],
    ['Animal has no empty value', Home, ''],
    ['Holder has no empty value', record({ A: Holder }), ''],
    ['has no empty value', record({ A: wcf.enumeration('E', { One: 1 }) }), ''],
    ['not a known type', Home, '<Pet i:type="Cat"/>'],
    ["T.Pet: The prefix 'q'", Home, '<Pet i:type="q:Dog"/>'],
    ['It is a int, where', Home, '<Pet i:type="x:int" xmlns:x="http://www.w3.org/2001/XMLSchema">1</Pet>'],
    ['needs an i:type', record({ A: wcf.anyType }), '<A>1</A>'],
    ['no earlier object', Home, '<Pet z:Ref="i7"/>'],
    ["The key 'k' occurs twice", record({ A: Counts }), `<A>${entry}${entry}</A>`],
  ])('refuses: %s', (words, type, inside) => {
    expect(() => read(type, inside)).toThrow(wcf.SerializationException);
    expect(() => read(type, inside)).toThrow(words);
  });
});
