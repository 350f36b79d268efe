import { array, dictionary } from '../../runtime/contracts/collections.ts';
import { dateTimeOffset } from '../../runtime/contracts/data-contract.ts';
import {
  type ArrayType,
  contractNamespace,
  type DataMember,
  type DataType,
  type DictionaryType,
} from '../../runtime/contracts/data-type.ts';
import { sameName } from '../../runtime/xml/element.ts';
import { NS } from '../../runtime/xml/namespaces.ts';
import { partsOf } from '../import/nesting.ts';
import type { Scope } from './scope.ts';
import { key, list, options, type Properties, quote, unless } from './syntax.ts';

type Collection = ArrayType | DictionaryType;

/** Whether a type gets a constant of its own. Others are written out where they are used. */
export function isDeclared(type: DataType): boolean {
  if (type.kind === 'array' || type.kind === 'dictionary') return collectionOptions(type) !== undefined;
  return type.kind === 'enum' || (type.kind === 'contract' && type !== dateTimeOffset);
}

/** The expression that stands for a type. */
export function typeCode(type: DataType, scope: Scope): string {
  if (isDeclared(type)) return scope.nameOf(type, type.name);
  if (type.kind === 'nullable') return scope.call('nullable', typeCode(type.inner, scope));
  if (type.kind === 'array' || type.kind === 'dictionary') return collectionCode(type, scope);
  return scope.use(type === dateTimeOffset ? 'dateTimeOffset' : type.name);
}

export function collectionCode(type: Collection, scope: Scope): string {
  return scope.call(type.kind, ...partsOf(type).map((part) => typeCode(part, scope)), collectionOptions(type));
}

/** The names in which a collection differs from a plain one of the same items. */
function collectionOptions(type: Collection): string | undefined {
  const [first, second] = partsOf(type) as [DataType, DataType];
  const plain = type.kind === 'array' ? array(first) : dictionary(first, second);
  const itemName = (one: Collection): string => (one.kind === 'array' ? one.itemName : one.entry.name);
  const [keyMember, valueMember] = type.kind === 'dictionary' ? type.entry.members : [];
  return options({
    ...(sameName(type, plain) ? {} : { name: quote(type.name), ...namespaceOption(type.namespace) }),
    itemName: unless(itemName(plain), itemName(type)),
    keyName: keyMember && unless('Key', keyMember.name),
    valueName: valueMember && unless('Value', valueMember.name),
  });
}

/** A namespace as a person would give it: by its C# name, if WCF derived it from one. */
export function namespaceOption(namespace: string): Properties {
  const clrNamespace = namespace.slice(NS.dataContract.length);
  if (contractNamespace({ clrNamespace }) !== namespace) return { namespace: quote(namespace) };
  return { clrNamespace: unless('', clrNamespace) };
}

/** A member's type, with its options if it has any. `name` and `namespace` are what it gets without them. */
export function memberCode(member: DataMember, name: string, namespace: string, scope: Scope): string {
  const type = typeCode(member.type, scope);
  const given = options({
    name: unless(name, member.name),
    namespace: unless(namespace, member.namespace),
    order: member.order?.toString(),
    isRequired: member.isRequired && 'true',
    isRepeated: member.isRepeated && 'true',
    emitDefaultValue: !member.emitDefaultValue && 'false',
  });
  return given ? scope.call('member', type, given) : type;
}

export function memberProperties(members: readonly DataMember[], namespace: string, scope: Scope): string[] {
  return members.map((member) => `${key(member.key)}: ${memberCode(member, member.key, namespace, scope)}`);
}

const VALUE_CLASSES = new Map([
  ['decimal', 'Decimal'],
  ['dateTime', 'DateTime'],
  ['duration', 'Duration'],
]);

/** The TypeScript type of a type's values. */
export function staticType(type: DataType, scope: Scope): string {
  const [first, second] = partsOf(type).map((part) => staticType(part, scope));
  switch (type.kind) {
    case 'any':
      return 'unknown';
    case 'nullable':
      return `${first} | null`;
    case 'array':
      return type.item.kind === 'nullable' ? `(${first})[]` : `${first}[]`;
    case 'dictionary':
      return `Map<${first}, ${second}>`;
    case 'primitive': {
      const valueClass = VALUE_CLASSES.get(type.name);
      if (valueClass) return scope.useType(valueClass);
      return type.empty instanceof Uint8Array ? 'Uint8Array' : typeof type.empty;
    }
    default:
      return isDeclared(type) ? typeCode(type, scope) : `${scope.useType('Infer')}<typeof ${typeCode(type, scope)}>`;
  }
}

/** TypeScript compares an array's items pair by pair, and gives up at about a thousand. It spares a tuple that. */
const LONGEST_ARRAY = 100;

export function knownTypesCode(types: readonly DataType[], scope: Scope): string {
  const code = list(types.map((type) => typeCode(type, scope)));
  return types.length > LONGEST_ARRAY ? `${code} as const` : code;
}
