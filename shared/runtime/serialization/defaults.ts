import type { DataType } from '../contracts/data-type.ts';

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
    case 'contract':
      return type.isValueType ? Object.fromEntries(type.members.map((m) => [m.key, emptyValue(m.type)])) : undefined;
  }
}

/** Whether the value is its type's default in .NET: null, or the zero of a value type. An empty string is not. */
export function isDefaultValue(type: DataType, value: unknown): boolean {
  if (type.kind === 'nullable' || type.kind === 'any') return value === null || value === undefined;
  if (!type.isValueType || value === null || value === undefined) return false;
  if (type.kind === 'contract')
    return type.members.every((m) => isDefaultValue(m.type, Reflect.get(Object(value), m.key)));
  if ((type.kind !== 'primitive' && type.kind !== 'enum') || type.empty === undefined) return false;
  return type.format(value) === type.format(type.empty);
}
