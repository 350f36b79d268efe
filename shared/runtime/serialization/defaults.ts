import type { DataType } from '../contracts/data-type.ts';
import { DateTime } from '../values/date-time.ts';
import { Decimal } from '../values/decimal.ts';

/** What a member of this type holds when a message leaves it out; undefined if the type has no such value. */
export function emptyValue(type: DataType): unknown {
  switch (type.kind) {
    case 'nullable':
    case 'any':
      return null;
    case 'primitive':
    case 'enum':
      return type.empty;
    case 'array':
      return [];
    case 'dictionary':
      return new Map();
    case 'contract': {
      if (!type.isValueType) return undefined;
      const entries = type.members.map((member) => [member.key, emptyValue(member.type)]);
      return entries.every(([, value]) => value !== undefined) ? Object.fromEntries(entries) : undefined;
    }
  }
}

/** Whether the value is its type's default in .NET: null, or the zero of a value type. An empty string is not. */
export function isDefaultValue(type: DataType, value: unknown): boolean {
  if (type.kind === 'nullable' || type.kind === 'any') return value === null || value === undefined;
  if (!type.isValueType || value === null || value === undefined) return false;
  if (type.kind === 'contract')
    return type.members.every((m) => isDefaultValue(m.type, Reflect.get(Object(value), m.key)));
  if ((type.kind !== 'primitive' && type.kind !== 'enum') || type.empty === undefined) return false;
  const text = type.format(value);
  if (value instanceof Decimal) return value.units === 0n;
  return value instanceof DateTime ? value.ticks === 0n : text === type.format(type.empty);
}

/** What to say when a type that is not nullable is given no value. */
export function nullProblem({ name }: DataType, value: null | undefined): string {
  return value === null
    ? `It is null, which ${name} does not allow. Give it a value, or declare it nullable(${name}).`
    : `It is missing (undefined). Give it a value of the type ${name}.`;
}
