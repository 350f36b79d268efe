import fc from 'fast-check';
import * as wcf from 'wcf-workshop';

/** A type, and a source of its values. */
export interface Sampled {
  type: wcf.DataType;
  values: fc.Arbitrary<unknown>;
}

const namespaces = fc.constantFrom('urn:a', 'urn:b', '');
const LEAVES: Sampled[] = [
  { type: wcf.int, values: fc.integer() },
  { type: wcf.long, values: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n) },
  { type: wcf.double, values: fc.double().map((value) => value + 0) },
  { type: wcf.boolean, values: fc.boolean() },
  { type: wcf.string, values: fc.oneof(fc.string({ unit: 'binary-ascii' }), fc.string({ unit: 'binary' })) },
  { type: wcf.guid, values: fc.uuid() },
  { type: wcf.base64Binary, values: fc.uint8Array() },
  { type: wcf.duration, values: fc.bigInt(-(2n ** 62n), 2n ** 62n).map((ticks) => new wcf.Duration(ticks)) },
  { type: wcf.enumeration('Size', ['Small', 'Large']), values: fc.constantFrom('Small', 'Large') },
  { type: wcf.flags('Diet', ['Meat', 'Fish']), values: fc.subarray(['Meat', 'Fish']) },
  { type: wcf.anyType, values: fc.oneof(fc.constant(null), fc.integer(), fc.string(), fc.boolean()) },
];

type Members = Record<string, [Sampled, wcf.MemberOptions]>;
const mapMembers = <T>(members: Members, pick: (entry: Members[string]) => T) =>
  Object.fromEntries(Object.entries(members).map(([key, entry]) => [key, pick(entry)]));
const shapeOf = (members: Members) => mapMembers(members, ([{ type }, options]) => wcf.member(type, options));
const recordsOf = (members: Members) =>
  fc.record(
    mapMembers(members, ([{ values }]) => values),
    { noNullPrototype: true },
  );

let count = 0;

/** A base contract, whose values are sometimes of a derived one. */
function family([own, added, namespace, otherNamespace, isReference]: [Members, Members, string, string, boolean]) {
  const options = { namespace, isReference, knownTypes: () => [derived] };
  const base = wcf.dataContract(`Base${count++}`, shapeOf(own), options);
  const derived = wcf.dataContract(`Derived${count++}`, shapeOf(added), { base, namespace: otherNamespace });
  const derivedValues = recordsOf({ ...own, ...added }).map((value) => derived.create(value));
  return { type: base, values: fc.oneof(recordsOf(own), derivedValues) };
}

/** Random types, up to three levels deep. */
export const sampledTypes: fc.Arbitrary<Sampled> = fc.letrec<{ any: Sampled }>((tie) => {
  const options = fc.record({ order: fc.nat(2), emitDefaultValue: fc.boolean() }, { requiredKeys: [] });
  const members = (...keys: string[]) => fc.dictionary(fc.constantFrom(...keys), fc.tuple(tie('any'), options));
  return {
    any: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...LEAVES),
      tie('any').map(({ type, values }) => ({ type: wcf.nullable(type), values: fc.option(values) })),
      tie('any').map(({ type, values }) => ({ type: wcf.array(type), values: fc.array(values, { maxLength: 3 }) })),
      tie('any').map(({ type, values }) => ({
        type: wcf.dictionary(wcf.string, type),
        values: fc.array(fc.tuple(fc.string(), values), { maxLength: 3 }).map((entries) => new Map(entries)),
      })),
      fc.tuple(members('Z', 'a', 'toString'), members('B', 'é'), namespaces, namespaces, fc.boolean()).map(family),
    ),
  };
}).any;
