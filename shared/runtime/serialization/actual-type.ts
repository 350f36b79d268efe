import { derivesFrom, familyOf, typeMark } from '../contracts/data-contract.ts';
import type { DataContract, DataType } from '../contracts/data-type.ts';
import type { KnownTypeSet } from '../contracts/known-types.ts';
import * as primitives from '../contracts/primitives.ts';
import { describeValue, FormatException } from '../errors.ts';
import { DateTime } from '../values/date-time.ts';
import { Decimal } from '../values/decimal.ts';
import { Duration } from '../values/duration.ts';

/** The contract that a value travels as, where `declared` is expected: that one, or the known type it is marked as. */
export function actualContract(declared: DataContract, value: object, known: KnownTypeSet): DataContract {
  const mark = typeMark(value);
  if (mark === declared.name) return declared;
  if (mark === undefined) {
    if (declared.derived.length > 0) refuseUnmarked(declared, value);
    return declared;
  }
  const actual = known.types.find(
    (type) => type.name === mark && type.kind === 'contract' && derivesFrom(type, declared),
  );
  if (actual?.kind === 'contract') return actual;
  throw new FormatException(
    familyOf(declared).some(({ name }) => name === mark)
      ? `The value is a ${mark}, which is not a known type. Add it to the knownTypes of ${declared.name}.`
      : `The value is marked as ${describeValue(mark)}, which does not derive from ${declared.name}.`,
  );
}

/** Sending an unmarked Dog as a plain Animal would drop its own members without a word. */
function refuseUnmarked(declared: DataContract, value: object): void {
  for (const derived of familyOf(declared)) {
    const extra = derived.members.slice(declared.members.length).find(({ key }) => Object.hasOwn(value, key));
    if (!extra) continue;
    throw new FormatException(
      `The value has ${extra.key}, a member of ${derived.name}, but is not marked as one. Make it with ${derived.name}.create({ … }).`,
    );
  }
}

/** The type that a value travels as where any type is allowed. A whole number that fits is an `int`. */
export function typeOfAny(value: unknown, known: KnownTypeSet): DataType {
  if (typeof value === 'string') return primitives.string;
  if (typeof value === 'boolean') return primitives.boolean;
  if (typeof value === 'number') return Object.is(value | 0, value) ? primitives.int : primitives.double;
  if (typeof value === 'bigint') return value < 2n ** 63n ? primitives.long : primitives.unsignedLong;
  if (value instanceof Decimal) return primitives.decimal;
  if (value instanceof DateTime) return primitives.dateTime;
  if (value instanceof Duration) return primitives.duration;
  if (value instanceof Uint8Array) return primitives.base64Binary;

  const candidates = known.types.filter(({ kind, name }) => {
    if (Array.isArray(value)) return kind === 'array';
    return value instanceof Map ? kind === 'dictionary' : name === typeMark(value);
  });
  if (candidates[0] && candidates.length === 1) return candidates[0];
  throw new FormatException(
    `Cannot tell which known type ${describeValue(value)} is. List its type in knownTypes (one list and one dictionary at most), and mark a record with its contract's create().`,
  );
}

/** `{}` is C#'s `new object()`, which travels with no type and no members. */
export function isBareObject(value: unknown): boolean {
  return Object.getPrototypeOf(value) === Object.prototype && Object.keys(value as object).length === 0;
}
