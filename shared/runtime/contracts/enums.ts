import { describeValue, FormatException, InvalidDataContractException } from '../errors.ts';
import { onlyKeys } from '../options.ts';
import { contractNamespace, type EnumType, expectXmlName, type NamespaceOptions } from './data-type.ts';

/** The members' names, or names with their numbers. The name is what travels in XML. */
export type EnumMembers<Name extends string> = readonly Name[] | Readonly<Record<Name, number>>;

/** One of a fixed set of names. Without numbers the members count from 0. */
export function enumeration<const Name extends string>(
  name: string,
  members: EnumMembers<Name>,
  options: NamespaceOptions = {},
): EnumType<Name> {
  onlyKeys(options, ['namespace', 'clrNamespace'], `The enumeration ${name}`);
  const values = numbered(name, members, (index) => index);
  const checked = (value: unknown): Name => expectMember(name, values, value);
  return {
    ...describeEnum(name, values, options),
    isFlags: false,
    empty: nameOf(values, 0),
    format: checked,
    parse: checked,
  };
}

/**
 * Any combination of a fixed set of names, as an array: C#'s `[Flags]`. Without numbers the members are 1, 2, 4 and so
 * on. A member that combines others, such as `All`, is read as those others, so that `includes` always tells the truth.
 */
export function flags<const Name extends string>(
  name: string,
  members: EnumMembers<Name>,
  options: NamespaceOptions = {},
): EnumType<Name[]> {
  onlyKeys(options, ['namespace', 'clrNamespace'], `The enumeration ${name}`);
  const values = numbered(name, members, (index) => 2 ** index);
  const spaced = [...values.keys()].find((member) => /\s/.test(member));
  if (spaced) throw new InvalidDataContractException(`The flag '${spaced}' of ${name} has a space, which parts flags.`);

  return {
    ...describeEnum(name, values, options),
    isFlags: true,
    get empty(): Name[] {
      return [];
    },
    format(value) {
      if (!Array.isArray(value)) {
        throw new FormatException(`Expected an array of ${name} flags, but got ${describeValue(value)}.`);
      }
      const bits = bitsOf(name, values, value);
      return nameOf(values, bits) ?? flagsIn(values, bits).join(' ');
    },
    parse: (text) => flagsIn(values, bitsOf(name, values, text.split(/\s+/).filter(Boolean))),
  };
}

/** The number that a value stands for, which is what travels in JSON. */
export function enumToNumber(type: EnumType, value: unknown): number {
  const text = type.format(value);
  return bitsOf(type.name, type.values, type.isFlags ? text.split(' ').filter(Boolean) : [text]);
}

/** The value that a number, given as text, stands for. Unlike .NET, it refuses a number that no member has. */
export function enumFromNumber({ name, values, isFlags }: EnumType, text: string): unknown {
  if (/^-?\d{1,20}$/.test(text)) {
    const number = Number(text);
    const names = isFlags ? flagsIn(values, number) : [nameOf(values, number)].filter((one) => one !== undefined);
    if (bitsOf(name, values, names) === number && (isFlags || names.length > 0)) return isFlags ? names : names[0];
  }
  const choices = Array.from(values, ([member, number]) => `${number} for ${member}`).join(', ');
  throw new FormatException(`Expected a ${name} as its number (${choices}), but got ${describeValue(text)}.`);
}

function bitsOf(name: string, values: ReadonlyMap<string, number>, members: readonly unknown[]): number {
  const numbers = members.map((member) => BigInt(values.get(expectMember(name, values, member)) ?? 0));
  return Number(numbers.reduce((bits, number) => bits | number, 0n));
}

/** The smallest members that together make up `bits`, in the order of their definition. */
function flagsIn<Name>(values: ReadonlyMap<Name, number>, bits: number): Name[] {
  const chosen = new Set<Name>();
  let covered = 0n;
  for (const [name, number] of [...values].sort(([, a], [, b]) => Math.abs(a) - Math.abs(b))) {
    const flag = BigInt(number);
    if ((flag & ~BigInt(bits)) !== 0n || (flag & ~covered) === 0n) continue;
    chosen.add(name);
    covered |= flag;
  }
  return [...values.keys()].filter((name) => chosen.has(name));
}

function describeEnum(
  name: string,
  values: ReadonlyMap<string, number>,
  options: NamespaceOptions,
): Pick<EnumType, 'kind' | 'name' | 'namespace' | 'isValueType' | 'values'> {
  const namespace = contractNamespace(options);
  return { kind: 'enum', name: expectXmlName(name, 'An enum'), namespace, isValueType: true, values };
}

function numbered<Name extends string>(
  name: string,
  members: EnumMembers<Name>,
  numberAt: (index: number) => number,
): Map<Name, number> {
  const entries: [string, number][] = Array.isArray(members)
    ? members.map((member, index) => [member, numberAt(index)])
    : Object.entries(members);
  const values = new Map(entries as [Name, number][]);
  if (values.size < entries.length || values.has('' as Name)) {
    throw new InvalidDataContractException(`Each member of ${name} needs a name of its own.`);
  }
  if (![...values.values()].every(Number.isInteger)) {
    throw new InvalidDataContractException(`Each member of ${name} must stand for a whole number.`);
  }
  return values;
}

function nameOf<Name>(values: ReadonlyMap<Name, number>, wanted: number): Name | undefined {
  return [...values].find(([, number]) => number === wanted)?.[0];
}

function expectMember<Name>(name: string, values: ReadonlyMap<Name, number>, value: unknown): Name {
  if (values.has(value as Name)) return value as Name;
  const names = [...values.keys()].join(', ');
  throw new FormatException(`Expected a member of ${name} (${names}), but got ${describeValue(value)}.`);
}
