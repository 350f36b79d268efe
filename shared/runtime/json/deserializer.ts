import { derivesFrom } from '../contracts/data-contract.ts';
import {
  type DataContract,
  type DataMember,
  type DataType,
  type DictionaryType,
  withoutNull,
} from '../contracts/data-type.ts';
import type { KnownTypeSet } from '../contracts/known-types.ts';
import { describeValue } from '../errors.ts';
import { emptyValue } from '../serialization/defaults.ts';
import { MAX_VALUE_DEPTH, MemberPath } from '../serialization/path.ts';
import { describeName, sameName } from '../xml/element.ts';
import { describeJson, JsonNumber, type JsonValue } from './parser.ts';
import { entryMembers } from './serializer.ts';
import { readAnyNumber, readSimple } from './simple-values.ts';
import { parseTypeHint, TYPE_HINT } from './type-hint.ts';

type Values = Record<string, unknown>;
type JsonObject = Map<string, JsonValue>;

/** Turns parsed JSON into values of given types. Only a contract's own members are read; other keys are skipped. */
export class JsonDeserializer {
  readonly #known: KnownTypeSet;
  readonly #path = new MemberPath();

  constructor(known: KnownTypeSet) {
    this.#known = known;
  }

  /** One value by itself. `name` is what errors call it. */
  readValue(name: string, type: DataType, json: JsonValue): unknown {
    return this.#located(() => this.#at(name, type, json));
  }

  /** An object with a member for each part. */
  readParts(parts: readonly DataMember[], json: JsonObject): Values {
    return this.#located(() => this.#members(parts, json));
  }

  #located<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      throw this.#path.locate(error);
    }
  }

  /** Loops stand in for `map` here, whose two more stack frames for each level would not fit the deepest value. */
  #members(members: readonly DataMember[], json: JsonObject): Values {
    const values: Values = {};
    for (const member of members) {
      const value = json.get(member.name);
      values[member.key] = value === undefined ? this.#missing(member, json) : this.#at(member.key, member.type, value);
    }
    return values;
  }

  #missing({ key, name, type, isRequired }: DataMember, json: JsonObject): unknown {
    const value = isRequired ? undefined : emptyValue(type);
    if (value !== undefined) return value;
    this.#path.enter(key);
    const why = isRequired ? 'it is required' : `a ${type.name} has no empty value`;
    const near = [...json.keys()].find((other) => other.toLowerCase() === name.toLowerCase());
    const clue = near ? `The JSON has "${near}" instead.` : 'Send it, or relax the contract.';
    throw this.#path.error(`"${name}" is missing, and ${why}. ${clue}`);
  }

  #at(step: string | number, type: DataType, json: JsonValue): unknown {
    this.#path.enter(step);
    const value = this.#read(type, json);
    this.#path.leave();
    return value;
  }

  #read(declared: DataType, json: JsonValue): unknown {
    const type = withoutNull(declared);
    if (json === null) {
      if (declared.kind === 'nullable' || declared.kind === 'any') return null;
      throw this.#path.error(`It is null, which ${type.name} does not allow. Declare it nullable(${type.name}).`);
    }
    if (this.#path.depth > MAX_VALUE_DEPTH) throw this.#path.error(`It is nested more than ${MAX_VALUE_DEPTH} deep.`);
    switch (type.kind) {
      case 'primitive':
      case 'enum':
        return readSimple(type, json);
      case 'array':
        return this.#items(type.item, this.#list(json, 'an array'));
      case 'dictionary':
        return this.#entries(type, json);
      case 'contract':
        return this.#record(type, this.#object(json, `a ${type.name} object`));
      case 'any':
        return this.#any(type, json);
    }
  }

  #items(type: DataType, list: readonly JsonValue[]): unknown[] {
    const items: unknown[] = [];
    for (const item of list) items.push(this.#at(items.length, type, item));
    return items;
  }

  #entries(type: DictionaryType, json: JsonValue): Map<unknown, unknown> {
    const shape = '{"Key":…,"Value":…}';
    const members = entryMembers(type);
    const map = new Map<unknown, unknown>();
    for (const item of this.#list(json, `a dictionary as an array of ${shape}`)) {
      const { Key, Value } = this.#members(members, this.#object(item, shape));
      if (map.has(Key)) throw this.#path.error(`The key ${describeValue(Key)} occurs twice.`);
      map.set(Key, Value);
    }
    return map;
  }

  #record(declared: DataContract, json: JsonObject): Values {
    const contract = this.#hinted(json, declared) ?? declared;
    if (!derivesFrom(contract, declared)) {
      throw this.#path.error(`It is a ${contract.name}, where a ${declared.name} is expected.`);
    }
    const values = this.#members(contract.members, json);
    return contract.base ? { $type: contract.name, ...values } : values;
  }

  /** JSON tells only a record's type. A date or a guid comes back as the string that it was written as. */
  #any(type: DataType, json: JsonValue): unknown {
    if (json instanceof JsonNumber) return readAnyNumber(json);
    if (Array.isArray(json)) return this.#items(type, json);
    if (!(json instanceof Map)) return json;
    const contract = this.#hinted(json);
    if (contract) return { $type: contract.name, ...this.#members(contract.members, json) };
    if (json.size === 0) return {};
    throw this.#path.error(`It may be of any type, so its object needs a "${TYPE_HINT}".`);
  }

  /** The contract that `__type` names, which must be the declared one or a known type. */
  #hinted(json: JsonObject, declared?: DataContract): DataContract | undefined {
    const hint = json.get(TYPE_HINT);
    if (hint === undefined) return undefined;
    if (typeof hint !== 'string') throw this.#mismatch(`"${TYPE_HINT}" to be a string`, hint);
    const name = parseTypeHint(hint);
    const contract = declared && sameName(name, declared) ? declared : this.#known.find(name);
    if (contract?.kind === 'contract') return contract;
    throw this.#path.error(`It is a ${describeName(name)}, which is not a known type. Add it to knownTypes.`);
  }

  #list(json: JsonValue, expected: string): JsonValue[] {
    if (Array.isArray(json)) return json;
    throw this.#mismatch(expected, json);
  }

  #object(json: JsonValue, expected: string): JsonObject {
    if (json instanceof Map) return json;
    throw this.#mismatch(expected, json);
  }

  #mismatch(expected: string, json: JsonValue): Error {
    return this.#path.error(`Expected ${expected}, but got ${describeJson(json)}.`);
  }
}
