import { describeValue, InvalidDataContractException } from '../errors.ts';
import { isXmlName, type QName } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';

declare const valueType: unique symbol;

/** Carries a TypeScript type inside a value, for `Infer` to take out. Nothing of it exists at run time. */
export interface Typed<T> {
  readonly [valueType]?: { readonly value: T };
}

/** The TypeScript type of the values that a contract describes: `type Person = Infer<typeof Person>`. */
export type Infer<D> = D extends Typed<infer T> ? T : never;

/** Spells an intersection or a mapped type out, so that an editor shows its members. */
export type Expand<T> = { [K in keyof T]: T[K] } & {};

interface NamedType<T> extends QName, Typed<T> {
  /** Whether .NET holds it by value. Such a type has a default other than null, and `nullable` renames it. */
  readonly isValueType: boolean;
}

export interface PrimitiveType<T = unknown> extends NamedType<T> {
  readonly kind: 'primitive';
  readonly empty: T;
  /** The XML text of a value. Both directions throw a `FormatException` for what is not of the type. */
  format(value: unknown): string;
  parse(text: string): T;
}

export interface EnumType<T = unknown> extends NamedType<T> {
  readonly kind: 'enum';
  readonly isFlags: boolean;
  readonly values: ReadonlyMap<string, number>;
  /** The value that stands for zero, if the enum has one. */
  readonly empty: T | undefined;
  format(value: unknown): string;
  parse(text: string): T;
}

export interface NullableType<T = unknown> extends NamedType<T> {
  readonly kind: 'nullable';
  readonly inner: DataType;
}

export interface ArrayType<T = unknown> extends NamedType<T> {
  readonly kind: 'array';
  readonly item: DataType;
  readonly itemName: string;
}

/** What the items of a list or a dictionary are, and how their elements are named. */
export type ItemLayout = Pick<ArrayType, 'item' | 'itemName' | 'namespace'>;

export interface DictionaryType<T = unknown> extends NamedType<T> {
  readonly kind: 'dictionary';
  /** A dictionary travels as a list of these pairs, whose two members have the keys `Key` and `Value`. */
  readonly entry: DataContract<{ Key: unknown; Value: unknown }>;
}

/** .NET's `object`: any primitive or known type, which names itself on the wire. */
export interface AnyType<T = unknown> extends NamedType<T> {
  readonly kind: 'any';
}

export interface DataMember extends QName {
  /** The property in TypeScript. `name` is the element on the wire. */
  readonly key: string;
  readonly type: DataType;
  readonly order: number | undefined;
  readonly isRequired: boolean;
  readonly emitDefaultValue: boolean;
  /** Only on a member whose type is an array: each item is an element of the member's name. */
  readonly isRepeated?: boolean;
}

export interface DataContract<T = unknown> extends NamedType<T> {
  readonly kind: 'contract';
  readonly base: DataContract | undefined;
  /** The contracts defined so far with this one as their direct base. */
  readonly derived: DataContract[];
  readonly isReference: boolean;
  /** Every member in the order of the wire, the base's first. */
  readonly members: readonly DataMember[];
  readonly knownTypes: readonly DataType[];
  /** Marks a value as being of this contract, so that it travels as one where its base is expected. */
  create(value: T): T;
  /** Whether a value is marked as being of this contract or of one derived from it. */
  is(value: unknown): value is T;
}

/** The description of a type that can travel. Serialization, WSDL and JSON all work from it. */
export type DataType<T = unknown> =
  PrimitiveType<T> | EnumType<T> | NullableType<T> | ArrayType<T> | DictionaryType<T> | DataContract<T> | AnyType<T>;

export interface NamespaceOptions {
  /** The XML namespace. */
  namespace?: string;
  /** The C# namespace, from which WCF derives the XML namespace when none is given. */
  clrNamespace?: string;
}

export function contractNamespace({ namespace, clrNamespace = '' }: NamespaceOptions): string {
  return namespace ?? NS.dataContract + encodeURI(clrNamespace);
}

const KINDS: ReadonlySet<unknown> = new Set([
  'primitive',
  'enum',
  'nullable',
  'array',
  'dictionary',
  'contract',
  'any',
]);

export function isDataType(value: unknown): value is DataType {
  return typeof value === 'object' && value !== null && 'kind' in value && KINDS.has(value.kind);
}

/** Refuses what is not a type. `role` says where it was used, such as "The member Person.Name". */
export function expectDataType(value: unknown, role: string): DataType {
  if (isDataType(value)) return value;
  throw new InvalidDataContractException(
    `${role} is ${describeValue(value)}, not a type. Use one from wcf-workshop, such as int or string, or a dataContract.`,
  );
}

export function expectXmlName(name: string, role: string): string {
  if (isXmlName(name)) return name;
  throw new InvalidDataContractException(
    `${role} cannot be named ${describeValue(name)}. An XML name starts with a letter and has no spaces or colons.`,
  );
}

/** The name of the element that holds a value standing alone, such as a fault's detail. */
export function rootName({ name, namespace }: DataType): QName {
  return { name, namespace: namespace === NS.schema ? NS.serialization : namespace };
}

/** The type without its `nullable`, if it has one. */
export function withoutNull(type: DataType): Exclude<DataType, NullableType> {
  return type.kind === 'nullable' ? withoutNull(type.inner) : type;
}
