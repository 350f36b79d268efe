import type { DataType } from '../../runtime/contracts/data-type.ts';
import { member, type Shape } from '../../runtime/contracts/members.ts';
import type { QName } from '../../runtime/xml/element.ts';

/** An element on its way to becoming a member, a parameter or a header. */
export interface Field extends QName {
  readonly type: DataType;
  readonly isRequired: boolean;
  readonly emitDefaultValue: boolean;
  readonly isRepeated?: boolean;
}

/** For each set of names that are taken: the number from which to look for each name that has been asked for. */
const nextNumbers = new WeakMap<Set<string>, Map<string, number>>();

/** The name, or the name with the lowest number after it, that is not taken. It is then taken. */
export function takeName(name: string, taken: Set<string>): string {
  let free = name;
  if (taken.has(name)) {
    const next = nextNumbers.get(taken) ?? new Map<string, number>();
    let count = next.get(name) ?? 2;
    while (taken.has(free)) free = `${name}${count++}`;
    nextNumbers.set(taken, next.set(name, count));
  }
  taken.add(free);
  return free;
}

/** Fields that travel in the order written, as parameters do. Their keys avoid those that are `taken`. */
export function parameterShape(fields: readonly Field[], taken = new Set<string>()): Shape {
  return shapeOf(fields, taken, fields.length);
}

/** Fields that the runtime sorts by name, as members. From where the schema departs from that, each gets an order. */
export function memberShape(fields: readonly Field[], taken = new Set<string>()): Shape {
  const departure = fields.findIndex(({ name }, index) => name <= (fields[index - 1]?.name ?? ''));
  return shapeOf(fields, taken, departure < 0 ? fields.length : departure);
}

function shapeOf(fields: readonly Field[], taken: Set<string>, unordered: number): Shape {
  return Object.fromEntries(
    fields.map(({ type, ...options }, index) => [
      takeName(options.name === '__proto__' ? 'proto' : options.name, taken),
      member(type, { ...options, order: index < unordered ? undefined : index }),
    ]),
  );
}
