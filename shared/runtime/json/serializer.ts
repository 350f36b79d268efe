import type { DataContract, DataMember, DataType, DictionaryType } from '../contracts/data-type.ts';
import type { KnownTypeSet } from '../contracts/known-types.ts';
import { describeValue } from '../errors.ts';
import { actualContract, isBareObject, typeOfAny } from '../serialization/actual-type.ts';
import { isDefaultValue, nullProblem } from '../serialization/defaults.ts';
import { MAX_VALUE_DEPTH, MemberPath } from '../serialization/path.ts';
import { quote, writeSimple } from './simple-values.ts';
import { formatTypeHint, TYPE_HINT } from './type-hint.ts';

/** Turns values into JSON text, by the rules of .NET's DataContractJsonSerializer. */
export class JsonSerializer {
  readonly #known: KnownTypeSet;
  readonly #path = new MemberPath();
  /** The records being written: meeting one again means a cycle. */
  readonly #ancestors = new Set<object>();

  constructor(known: KnownTypeSet) {
    this.#known = known;
  }

  /** One value by itself. `name` is what errors call it. */
  writeValue(name: string, type: DataType, value: unknown): string {
    return this.#located(() => this.#at(name, type, value));
  }

  /** An object with a member for each part, from the properties of `values`. */
  writeParts(parts: readonly DataMember[], values: object): string {
    return this.#located(() => this.#members(parts, values));
  }

  #located(write: () => string): string {
    try {
      return write();
    } catch (error) {
      throw this.#path.locate(error);
    }
  }

  /** Texts are added up, where `join` would copy each of them again at every level around it. */
  #members(members: readonly DataMember[], record: object, start = ''): string {
    let text = start;
    for (const member of members) {
      const value: unknown = Reflect.get(record, member.key);
      if (this.#isLeftOut(member, value)) continue;
      text += `${text && ','}${quote(member.name)}:${this.#at(member.key, member.type, value)}`;
    }
    return `{${text}}`;
  }

  #isLeftOut({ key, type, emitDefaultValue, isRequired }: DataMember, value: unknown): boolean {
    if (emitDefaultValue || !isDefaultValue(type, value)) return false;
    if (!isRequired) return true;
    this.#path.enter(key);
    throw this.#path.error('It is required, yet emitDefaultValue: false would leave out its default value.');
  }

  #at(step: string | number, type: DataType, value: unknown): string {
    this.#path.enter(step);
    const text = this.#write(type, value);
    this.#path.leave();
    return text;
  }

  #write(type: DataType, value: unknown): string {
    if (value === null || value === undefined) {
      if (type.kind === 'nullable' || type.kind === 'any') return 'null';
      throw this.#path.error(nullProblem(type, value));
    }
    if (this.#path.depth > MAX_VALUE_DEPTH) throw this.#path.error(`It is nested more than ${MAX_VALUE_DEPTH} deep.`);
    switch (type.kind) {
      case 'primitive':
      case 'enum':
        return writeSimple(type, value);
      case 'nullable':
        return this.#write(type.inner, value);
      case 'array':
        return this.#items(type.item, value);
      case 'dictionary':
        return this.#entries(type, value);
      case 'contract':
        return this.#record(type, value, false);
      case 'any': {
        if (isBareObject(value)) return '{}';
        // JSON cannot say what a list is a list of, so each item names its own type.
        if (Array.isArray(value)) return this.#items(type, value);
        if (value instanceof Map) throw this.#path.error('JSON cannot carry a Map as anyType. Declare a dictionary.');
        const actual = typeOfAny(value, this.#known);
        return actual.kind === 'contract' ? this.#record(actual, value, true) : this.#write(actual, value);
      }
    }
  }

  #items(item: DataType, items: unknown): string {
    if (!Array.isArray(items)) throw this.#path.error(`Expected an array, but got ${describeValue(items)}.`);
    let text = '';
    for (let index = 0; index < items.length; index++) text += `${text && ','}${this.#at(index, item, items[index])}`;
    return `[${text}]`;
  }

  #entries(type: DictionaryType, map: unknown): string {
    if (!(map instanceof Map)) throw this.#path.error(`Expected a Map, but got ${describeValue(map)}.`);
    const members = entryMembers(type);
    let text = '';
    for (const [Key, Value] of map) text += `${text && ','}${this.#members(members, { Key, Value })}`;
    return `[${text}]`;
  }

  #record(declared: DataContract, value: unknown, needsHint: boolean): string {
    if (typeof value !== 'object' || value === null || Array.isArray(value) || value instanceof Promise) {
      throw this.#path.error(`Expected a ${declared.name} object, but got ${describeValue(value)}.`);
    }
    const contract = actualContract(declared, value, this.#known);
    if (contract.isReference || this.#ancestors.has(value)) {
      const why = contract.isReference ? 'has isReference' : 'contains itself';
      throw this.#path.error(`The ${contract.name} ${why}, and JSON has no references. Use XML with isReference.`);
    }
    const hint = needsHint || contract !== declared ? `"${TYPE_HINT}":${quote(formatTypeHint(contract))}` : '';
    this.#ancestors.add(value);
    const text = this.#members(contract.members, value, hint);
    this.#ancestors.delete(value);
    return text;
  }
}

/** In JSON a dictionary's pairs are always `Key` and `Value`, whatever XML calls them. */
export function entryMembers({ entry }: DictionaryType): DataMember[] {
  return entry.members.map((member) => ({ ...member, name: member.key }));
}
