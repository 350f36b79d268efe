import type { DataContract, DataMember, DataType } from '../contracts/data-type.ts';
import { anyURI, base64Binary, char, dateTime, decimal, duration, string } from '../contracts/primitives.ts';

const TEXTS = new Map<DataType, string>([
  [string, 'text'],
  [anyURI, 'http://example.org/'],
  [char, '65'],
  [decimal, '19.99'],
  [dateTime, '2026-12-20T09:30:00Z'],
  [duration, 'PT3M'],
  [base64Binary, 'AQID'],
]);

/** A made-up value for each member, to show the shape of a body. `around` are the contracts that hold them. */
export function exampleOf(members: readonly DataMember[], around: readonly DataContract[] = []): object {
  return Object.fromEntries(members.map(({ key, type }) => [key, example(type, around) ?? null]));
}

/** Undefined where a contract would hold itself, so that a list or a nullable around it stays empty. */
function example(type: DataType, around: readonly DataContract[]): unknown {
  switch (type.kind) {
    case 'primitive': {
      const text = TEXTS.get(type);
      return text === undefined ? type.empty : type.parse(text);
    }
    case 'enum':
      return type.parse([...type.values.keys()][0] ?? '');
    case 'nullable':
      return example(type.inner, around) ?? null;
    case 'array':
      return [example(type.item, around)].filter((item) => item !== undefined);
    case 'dictionary': {
      const [key, value] = type.entry.members.map((member) => example(member.type, around));
      return new Map(key === undefined || value === undefined ? [] : [[key, value]]);
    }
    case 'contract':
      return around.includes(type) || around.length > 4 ? undefined : exampleOf(type.members, [...around, type]);
    case 'any':
      return null;
  }
}
