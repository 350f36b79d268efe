import { InvalidDataContractException } from '../errors.ts';
import { onlyKeys } from '../options.ts';
import { intern } from '../xml/intern.ts';
import {
  contractNamespace,
  type DataContract,
  type DataMember,
  type DataType,
  type Expand,
  expectDataType,
  expectXmlName,
  type NamespaceOptions,
} from './data-type.ts';
import { describeMembers, type InferShape, inWireOrder, member, type Shape } from './members.ts';
import { dateTime, short } from './primitives.ts';

/**
 * A list of types, or `() => [Dog, Cat]` for types defined further down. The function's result is left untyped, since
 * TypeScript cannot infer two constants that mention each other; it is checked when first used.
 */
export type KnownTypes = readonly DataType[] | CallableFunction;

export interface DataContractOptions<Base = unknown> extends NamespaceOptions {
  /** The contract that this one derives from. */
  base?: DataContract<Base>;
  /** Types that may arrive where this contract, or one of its members, is expected. */
  knownTypes?: KnownTypes;
  /** Whether an object that occurs twice travels once, which also allows cycles. */
  isReference?: boolean;
  /** Whether it is a `struct` in C#. */
  isValueType?: boolean;
}

/** A value of a derived contract has its base's members too, and says in `$type` which contract it is of. */
type Value<S, Base> = unknown extends Base ? InferShape<S> : Expand<Base & InferShape<S> & { $type?: string }>;

/**
 * Describes a record that can travel, as `[DataContract]` does in C#.
 *
 * A contract that mentions itself gives its members as a function, and states its type:
 * `const Tree: DataContract<Tree> = dataContract('Tree', () => ({ Branches: array(Tree) }))`.
 */
export function dataContract<S extends Shape, Base = unknown>(
  name: string,
  members: S | (() => S),
  options: DataContractOptions<Base> = {},
): DataContract<Value<S, Base>> {
  onlyKeys(
    options,
    ['namespace', 'clrNamespace', 'base', 'knownTypes', 'isReference', 'isValueType'],
    `The data contract ${name}`,
  );
  const contract = new Contract<Value<S, Base>>(name, members, options);
  if (typeof members !== 'function') contract.describe();
  options.base?.derived.push(contract);
  return contract;
}

export function resolveKnownTypes(knownTypes: KnownTypes | undefined, owner: string): DataType[] {
  const list: unknown = typeof knownTypes === 'function' ? (knownTypes as () => unknown)() : (knownTypes ?? []);
  if (!Array.isArray(list)) throw new InvalidDataContractException(`The knownTypes of ${owner} must be an array.`);
  return list.map((type) => expectDataType(type, `A known type of ${owner}`));
}

/** The contract and all that derive from it, directly or not. */
export function familyOf(contract: DataContract): DataContract[] {
  return [contract, ...contract.derived.flatMap(familyOf)];
}

export function derivesFrom(contract: DataContract | undefined, base: DataContract): boolean {
  return contract !== undefined && (contract === base || derivesFrom(contract.base, base));
}

/** The name of the contract that a value is marked with. */
export function typeMark(value: unknown): unknown {
  return typeof value === 'object' && value !== null && '$type' in value ? value.$type : undefined;
}

class Contract<T> implements DataContract<T> {
  readonly kind = 'contract';
  readonly name: string;
  readonly namespace: string;
  readonly base: DataContract | undefined;
  readonly derived: DataContract[] = [];
  readonly isReference: boolean;
  readonly isValueType: boolean;
  readonly #shape: Shape | (() => Shape);
  readonly #knownTypes: KnownTypes | undefined;
  #members: DataMember[] | undefined;

  constructor(name: string, shape: Shape | (() => Shape), options: DataContractOptions) {
    const { base, isReference = base?.isReference ?? false } = options;
    if (base && base.kind !== 'contract') {
      throw new InvalidDataContractException(`The base of ${name} must be a dataContract.`);
    }
    if (base && isReference !== base.isReference) {
      throw new InvalidDataContractException(`${name} and its base ${base.name} must agree on isReference.`);
    }
    this.name = expectXmlName(name, 'A data contract');
    this.namespace = intern(contractNamespace(options));
    this.base = base;
    this.isReference = isReference;
    this.isValueType = options.isValueType ?? false;
    this.#shape = shape;
    this.#knownTypes = options.knownTypes;
  }

  get members(): readonly DataMember[] {
    return this.#members ?? this.describe();
  }

  get knownTypes(): readonly DataType[] {
    return resolveKnownTypes(this.#knownTypes, this.name);
  }

  create(value: T): T {
    return { ...value, $type: this.name };
  }

  is(value: unknown): value is T {
    const mark = typeMark(value);
    return familyOf(this).some(({ name }) => name === mark);
  }

  /** Works the members out and checks them. */
  describe(): readonly DataMember[] {
    const shape = typeof this.#shape === 'function' ? this.#shape() : this.#shape;
    const inherited = this.base?.members ?? [];
    const own = inWireOrder(describeMembers(shape, this.name, this.namespace));
    const taken = new Set(inherited.flatMap((old) => [`key ${old.key}`, `element ${old.name} ${old.namespace}`]));
    for (const { key, name, namespace, isRequired } of own) {
      if (taken.has(`key ${key}`) || taken.has(`element ${name} ${namespace}`)) {
        throw new InvalidDataContractException(`${this.name}.${key} is already a member of its base. Remove one.`);
      }
      if (isRequired && this.isReference) {
        throw new InvalidDataContractException(
          `${this.name}.${key} cannot be required: with isReference, a repeated object travels as an empty element.`,
        );
      }
    }
    this.#members = [...inherited, ...own];
    return this.#members;
  }
}

/** C#'s `DateTimeOffset`: an instant in UTC, and the offset at which it was seen. */
export const dateTimeOffset = dataContract(
  'DateTimeOffset',
  { DateTime: member(dateTime, { isRequired: true }), OffsetMinutes: member(short, { isRequired: true }) },
  { clrNamespace: 'System', isValueType: true },
);
