// The TypeScript side of the contracts in ../dotnet/every-type/Types.cs.
import type { DataContract, DataType } from 'wcf-workshop';
import * as wcf from 'wcf-workshop';

const { array, dataContract, dictionary, enumeration, flags, genericName, int, member, nullable, string } = wcf;
const inZoo = { clrNamespace: 'Zoo' };
const text = nullable(string);

export const Size = enumeration('Size', ['Small', 'Medium', 'Large'], inZoo);
export const Grade = enumeration('Grade', { 'top marks': 10, Fail: -1 }, { namespace: 'urn:grades' });
export const Diet = flags('Diet', ['Meat', 'Fish', 'Leaves'], inZoo);
export const Access = flags('Access', { None: 0, Read: 1, Write: 2, Edit: 3, Delete: 8 }, inZoo);

export const Animal = dataContract('Animal', { Name: text }, { ...inZoo, knownTypes: () => [Dog, Puppy] });
export const Dog = dataContract('Dog', { Breed: text }, { base: Animal, namespace: 'urn:dogs' });
export const Puppy = dataContract('Puppy', { Age: int }, { ...inZoo, base: Dog });
export const Stray = dataContract('Stray', { Friend: Animal }, { namespace: '' });

export const Point = dataContract('Point', { X: int, Y: int }, { ...inZoo, isValueType: true });
export const Gate = dataContract('Park.Gate', { Number: int }, inZoo);

export const pageOf = <T>(item: DataType<T>) =>
  dataContract(genericName('Page', [item]), { Items: array(item) }, inZoo);
export const pairOf = <A, B>(First: DataType<A>, Second: DataType<B>) =>
  dataContract(genericName('Pair', [First, Second]), { First, Second }, inZoo);

export const Ordered = dataContract(
  'Ordered',
  {
    Second: member(int, { order: 1 }),
    AlsoSecond: member(int, { order: 1 }),
    First: member(int, { order: 0 }),
    apple: int,
    Zebra: int,
    _under: int,
    Über: int,
    Original: member(text, { name: 'Renamed', isRequired: true }),
  },
  inZoo,
);

const sparse = <T>(type: DataType<T>) => member(type, { emitDefaultValue: false });
export const Sparse = dataContract(
  'Sparse',
  {
    Count: sparse(int),
    Maybe: sparse(nullable(int)),
    Flag: sparse(wcf.boolean),
    Text: sparse(text),
    Price: sparse(wcf.decimal),
    When: sparse(wcf.dateTime),
    Id: sparse(wcf.guid),
    Size: sparse(Size),
    Diet: sparse(Diet),
    Place: sparse(Point),
  },
  inZoo,
);

export const Box = dataContract(
  'Box',
  { Content: wcf.anyType },
  { ...inZoo, knownTypes: [Animal, array(int), dictionary(string, int)] },
);

export interface Keeper {
  Name: string;
  Boss: Keeper | null;
  Team: Keeper[];
}
export const Keeper: DataContract<Keeper> = dataContract(
  'Keeper',
  () => ({ Name: string, Boss: nullable(Keeper), Team: array(Keeper) }),
  { ...inZoo, isReference: true },
);

export const Shift = dataContract('Shift', { First: Keeper, Second: wcf.anyType }, { ...inZoo, knownTypes: [Keeper] });

export interface Tree {
  Branches: Tree[];
}
export const Tree: DataContract<Tree> = dataContract('Tree', () => ({ Branches: array(Tree) }), inZoo);

export const Tags = array(string, { name: 'Tags', namespace: 'urn:tags', itemName: 'Tag' });
export const Stock = dictionary(string, wcf.double, {
  ...inZoo,
  name: 'Stock',
  itemName: 'Line',
  keyName: 'Food',
  valueName: 'Kilos',
});
