import { InvalidDataContractException } from '../errors.ts';
import { onlyKeys } from '../options.ts';
import { NS } from '../xml/namespaces.ts';
import { dataContract } from './data-contract.ts';
import {
  type ArrayType,
  contractNamespace,
  type DataType,
  type DictionaryType,
  expectDataType,
  expectXmlName,
  type NamespaceOptions,
  type NullableType,
  withoutNull,
} from './data-type.ts';
import { genericName, isBuiltIn, nameAsArgument } from './generic-names.ts';
import { member } from './members.ts';

/** The type, or null. No other type admits null. */
export function nullable<T>(type: DataType<T>): NullableType<T | null> {
  const inner = withoutNull(expectDataType(type, 'The argument of nullable'));
  return { kind: 'nullable', name: inner.name, namespace: inner.namespace, isValueType: false, inner };
}

/** Names of one's own for a collection, as `[CollectionDataContract]` gives them in C#. */
export interface CollectionOptions extends NamespaceOptions {
  name?: string;
  itemName?: string;
}

export interface DictionaryOptions extends CollectionOptions {
  keyName?: string;
  valueName?: string;
}

/** A list. C#'s arrays and lists all have this one contract. */
export function array<T>(item: DataType<T>, options: CollectionOptions = {}): ArrayType<T[]> {
  onlyKeys(options, ['name', 'itemName', 'namespace', 'clrNamespace'], 'array');
  const argument = nameAsArgument(expectDataType(item, 'The item of an array'));
  return {
    kind: 'array',
    name: expectXmlName(options.name ?? `ArrayOf${argument.name}`, 'A collection'),
    namespace: collectionNamespace(options, isBuiltIn(argument) ? NS.arrays : argument.namespace),
    isValueType: false,
    item,
    itemName: expectXmlName(options.itemName ?? item.name, "A collection's item"),
  };
}

/** C#'s `Dictionary<K, V>`, as a `Map`. */
export function dictionary<K, V>(
  key: DataType<K>,
  value: DataType<V>,
  options: DictionaryOptions = {},
): DictionaryType<Map<K, V>> {
  onlyKeys(options, ['name', 'itemName', 'keyName', 'valueName', 'namespace', 'clrNamespace'], 'dictionary');
  if (expectDataType(key, 'The key of a dictionary').kind === 'nullable') {
    throw new InvalidDataContractException('The key of a dictionary cannot be null. Remove nullable from it.');
  }
  const pairName = genericName('KeyValue', [key, expectDataType(value, 'The value of a dictionary')]);
  const namespace = collectionNamespace(options, NS.arrays);
  const members = {
    Key: member<unknown>(key, { name: options.keyName, order: 0, isRequired: true }),
    Value: member<unknown>(value, { name: options.valueName, order: 1, isRequired: true }),
  };
  return {
    kind: 'dictionary',
    name: expectXmlName(options.name ?? `ArrayOf${pairName}`, 'A collection'),
    namespace,
    isValueType: false,
    entry: dataContract(options.itemName ?? pairName, members, { namespace, isValueType: true }),
  };
}

function collectionNamespace(options: CollectionOptions, usual: string): string {
  const isCustom = (options.name ?? options.namespace ?? options.clrNamespace) !== undefined;
  return isCustom ? contractNamespace(options) : usual;
}
