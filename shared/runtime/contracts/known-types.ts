import { InvalidDataContractException } from '../errors.ts';
import { describeName, type QName } from '../xml/element.ts';
import { type DataType, withoutNull } from './data-type.ts';
import { PRIMITIVES } from './primitives.ts';

/** Every type that the roots lead to through members, items, bases and known types, each once. It does not go into those in `except`. */
export function reachableTypes(roots: readonly DataType[], except?: ReadonlySet<DataType>): DataType[] {
  const found = new Set<DataType>(roots.map(withoutNull));
  for (const type of found) {
    if (except?.has(type)) continue;
    for (const next of neighbours(type)) found.add(withoutNull(next));
  }
  return [...found];
}

function neighbours(type: DataType): readonly DataType[] {
  if (type.kind === 'array') return [type.item];
  if (type.kind === 'dictionary') return type.entry.members.map((member) => member.type);
  if (type.kind !== 'contract') return [];
  return [...(type.base ? [type.base] : []), ...type.members.map((member) => member.type), ...type.knownTypes];
}

/**
 * The types that may stand in for a declared one in an operation's messages: the primitives, those that the operation
 * lists, and those listed by any contract that it uses. A message cannot make the reader build anything else.
 */
export class KnownTypeSet {
  readonly #declared: readonly DataType[];
  readonly #listed: () => readonly DataType[];
  #types: readonly DataType[] | undefined;

  /** `listed` is called on first use, when types that were defined further down exist. */
  constructor(declared: readonly DataType[], listed: () => readonly DataType[] = () => []) {
    this.#declared = declared;
    this.#listed = listed;
  }

  /** The known types, without the primitives. Throws if a contract among them cannot work. */
  get types(): readonly DataType[] {
    this.#types ??= this.#collect();
    return this.#types;
  }

  find({ name, namespace }: QName): DataType | undefined {
    const matches = (type: DataType): boolean => type.name === name && type.namespace === namespace;
    return this.types.find(matches) ?? PRIMITIVES.find(matches);
  }

  #collect(): DataType[] {
    const listed = this.#listed();
    const used = reachableTypes([...this.#declared, ...listed]);
    const known = [...listed, ...used.flatMap((type) => (type.kind === 'contract' ? type.knownTypes : []))];
    const byName = new Map<string, DataType>();
    for (const type of known.map(withoutNull)) {
      const other = byName.get(describeName(type));
      if (other && other !== type && type.kind === 'contract') {
        throw new InvalidDataContractException(`Two known types are both ${describeName(type)}. Rename one of them.`);
      }
      byName.set(describeName(type), type);
    }
    return [...byName.values()];
  }
}
