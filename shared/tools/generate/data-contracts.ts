import type { DataContract, DataMember, DataType, EnumType } from '../../runtime/contracts/data-type.ts';
import { reachableTypes } from '../../runtime/contracts/known-types.ts';
import { partsOf } from '../import/nesting.ts';
import type { Scope } from './scope.ts';
import { braces, key, lines, list, options, quote } from './syntax.ts';
import {
  collectionCode,
  isDeclared,
  knownTypesCode,
  memberProperties,
  namespaceOption,
  staticType,
  typeCode,
} from './type-code.ts';

/** Past this depth a member's type is simply declared later, so that a long chain cannot exhaust the stack. */
const MAX_DEPTH = 200;

/** Declares every type that the roots lead to, each after those that it uses wherever there is no cycle. */
export function declareTypes(roots: readonly DataType[], scope: Scope): string[] {
  const types = inDeclarationOrder(reachableTypes(roots).filter(isDeclared));
  const declared = new Set<DataType>();
  const lazy = new Set<DataType | undefined>();
  return types.map((type) => {
    const name = typeCode(type, scope);
    const isLazy = type.kind === 'contract' && (lazy.has(type.base) || uses(type).some((one) => !declared.has(one)));
    declared.add(type);
    if (isLazy) {
      lazy.add(type);
      const annotation = `${scope.useType('DataContract')}<${name}>`;
      return `${interfaceCode(type, scope)}\nexport const ${name}: ${annotation} = ${recordCode(type, true, scope)};`;
    }
    const alias = `export type ${name} = ${scope.useType('Infer')}<typeof ${name}>;`;
    return `export const ${name} = ${definitionCode(type, scope)};\n${alias}`;
  });
}

const ownMembers = ({ members, base }: DataContract): DataMember[] => members.slice(base?.members.length ?? 0);
const declaredIn = (type: DataType): DataType[] => (isDeclared(type) ? [type] : partsOf(type).flatMap(declaredIn));

/** What must be declared before a type: its base, or its items. */
function needs(type: DataType): DataType[] {
  if (type.kind === 'contract') return type.base ? declaredIn(type.base) : [];
  return partsOf(type).flatMap(declaredIn);
}

/** What had better be declared before it: its members' types. */
function uses(type: DataType): DataType[] {
  return type.kind === 'contract' ? ownMembers(type).flatMap((member) => declaredIn(member.type)) : [];
}

function inDeclarationOrder(types: readonly DataType[]): DataType[] {
  const ordered = new Set<DataType>();
  const open = new Set<DataType>();
  const mustWait = (type: DataType): boolean => open.has(type) || needs(type).some(mustWait);
  const visit = (type: DataType): void => {
    if (ordered.has(type) || mustWait(type)) return;
    open.add(type);
    for (const other of [...needs(type), ...(open.size < MAX_DEPTH ? uses(type) : [])]) visit(other);
    open.delete(type);
    ordered.add(type);
  };
  for (const type of types) visit(type);
  return [...ordered];
}

function definitionCode(type: DataType, scope: Scope): string {
  if (type.kind === 'contract') return recordCode(type, false, scope);
  if (type.kind === 'array' || type.kind === 'dictionary') return collectionCode(type, scope);
  return type.kind === 'enum' ? enumCode(type, scope) : typeCode(type, scope);
}

function enumCode({ name, namespace, values, isFlags }: EnumType, scope: Scope): string {
  const isCounted = [...values.values()].every((number, index) => number === (isFlags ? 2 ** index : index));
  const members = isCounted
    ? list([...values.keys()].map(quote))
    : braces([...values].map(([member, number]) => `${key(member)}: ${number}`));
  return scope.call(isFlags ? 'flags' : 'enumeration', quote(name), members, options(namespaceOption(namespace)));
}

function recordCode(type: DataContract, isLazy: boolean, scope: Scope): string {
  const { name, namespace, base, knownTypes, isReference, isValueType } = type;
  const members = lines('{', memberProperties(ownMembers(type), namespace, scope), '}');
  const given = options({
    ...namespaceOption(namespace),
    base: base && typeCode(base, scope),
    knownTypes: knownTypes.length > 0 && `() => ${knownTypesCode(knownTypes, scope)}`,
    isReference: isReference && !base && 'true',
    isValueType: isValueType && 'true',
  });
  return scope.call('dataContract', quote(name), isLazy ? `() => (${members})` : members, given);
}

/** TypeScript cannot infer a type that mentions itself, so it is spelled out. */
function interfaceCode(type: DataContract, scope: Scope): string {
  const members = ownMembers(type).map((member) => `${key(member.key)}: ${staticType(member.type, scope)}`);
  const heritage = type.base ? ` extends ${staticType(type.base, scope)}` : '';
  const body = lines('{', type.base ? [...members, '$type?: string'] : members, '}', ';');
  return `export interface ${typeCode(type, scope)}${heritage} ${body}`;
}
