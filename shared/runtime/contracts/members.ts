import { describeValue, InvalidDataContractException } from '../errors.ts';
import { onlyKeys } from '../options.ts';
import {
  type DataMember,
  type DataType,
  type Expand,
  expectDataType,
  expectXmlName,
  type Infer,
  isDataType,
  type Typed,
} from './data-type.ts';

export interface MemberOptions {
  /** The element's name on the wire, when it differs from the property's. */
  name?: string;
  /** Members without an order come first, by name; then the others, by this number. */
  order?: number;
  /** Whether a message without the element is refused. */
  isRequired?: boolean;
  /** With `false`, a value of null, 0 or false is left out of the message. */
  emitDefaultValue?: boolean;
  /** For an array in another toolkit's schema: the element itself repeats, with none around the list. */
  isRepeated?: boolean;
  /** The element's namespace, when it is not that of its contract. */
  namespace?: string;
  /** For a header of a message contract: whether a receiver that does not know it must refuse the message. */
  mustUnderstand?: boolean;
}

export interface Member<T = unknown> extends Typed<T> {
  readonly kind: 'member';
  readonly type: DataType;
  readonly options: MemberOptions;
}

/** A type with options, as `[DataMember(…)]` gives them in C#. */
export function member<T>(type: DataType<T>, options: MemberOptions = {}): Member<T> {
  onlyKeys(
    options,
    ['name', 'order', 'isRequired', 'emitDefaultValue', 'isRepeated', 'namespace', 'mustUnderstand'],
    'member',
  );
  return { kind: 'member', type, options };
}

/** The members of a data contract, or the parameters of an operation, by their names in TypeScript. */
export type Shape = Readonly<Record<string, DataType | Member>>;

export type InferShape<S> = Expand<{ -readonly [K in keyof S]: Infer<S[K]> }>;

export function memberOptions(entry: DataType | Member | undefined): MemberOptions {
  return entry?.kind === 'member' ? entry.options : {};
}

/** The members of a shape, checked, in the order written. `owner` names the contract or operation in errors. */
export function describeMembers(shape: Shape, owner: string, namespace: string): DataMember[] {
  if (typeof shape !== 'object' || shape === null || Array.isArray(shape) || isDataType(shape)) {
    throw new InvalidDataContractException(
      `The members of ${owner} must be names with their types, as in { Id: int }, not ${describeValue(shape)}.`,
    );
  }
  const members = Object.entries(shape).map(([key, entry]): DataMember => {
    const role = `${owner}.${key}`;
    const options = memberOptions(entry);
    const { order, isRequired = false, emitDefaultValue = true, isRepeated } = options;
    if (key === '__proto__' || key === '$type') {
      throw new InvalidDataContractException(`${role} uses a reserved key. Choose another, and set its name option.`);
    }
    if (order !== undefined && !(Number.isInteger(order) && order >= 0)) {
      throw new InvalidDataContractException(`${role} has the order ${order}. Use a whole number from 0 up.`);
    }
    const type = expectDataType(entry?.kind === 'member' ? entry.type : entry, role);
    if (isRepeated && type.kind !== 'array') {
      throw new InvalidDataContractException(`${role} is repeated, so its type must be an array.`);
    }
    return {
      key,
      name: expectXmlName(options.name ?? key, role),
      namespace: options.namespace ?? namespace,
      type,
      order,
      isRequired,
      emitDefaultValue,
      isRepeated,
    };
  });
  refuseSharedNames(members, owner);
  return members;
}

function refuseSharedNames(members: readonly DataMember[], owner: string): void {
  const keys = new Map<string, string>();
  for (const { key, name, namespace } of members) {
    const other = keys.get(`${namespace} ${name}`);
    if (other !== undefined) {
      throw new InvalidDataContractException(
        `${owner}.${other} and ${owner}.${key} are both named '${name}' on the wire. Rename one of them.`,
      );
    }
    keys.set(`${namespace} ${name}`, key);
  }
}

/** WCF's order: members without an order first, then by order; ties by name, with capitals before small letters. */
export function inWireOrder(members: readonly DataMember[]): DataMember[] {
  return members.toSorted((a, b) => (a.order ?? -1) - (b.order ?? -1) || (a.name < b.name ? -1 : 1));
}
