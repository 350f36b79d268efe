import { familyOf, typeMark } from '../../runtime/contracts/data-contract.ts';
import type {
  DataContract,
  DataMember,
  DataType,
  DictionaryType,
  PrimitiveType,
} from '../../runtime/contracts/data-type.ts';
import type { MessageDescription } from '../../runtime/contracts/description.ts';
import type { KnownTypeSet } from '../../runtime/contracts/known-types.ts';
import type { Message } from '../../runtime/messages/message.ts';
import { typeOfAny } from '../../runtime/serialization/actual-type.ts';
import { writeXml } from '../../runtime/xml/text-writer.ts';
import type { Json } from './json-text.ts';

type JsonObject = Record<string, Json>;

/** Whether a dictionary's keys are text, so that it can be a JSON object. Any other is a list of pairs. */
export function hasTextKeys({ entry }: DictionaryType): boolean {
  const key = entry.members[0]?.type;
  return key?.kind === 'primitive' || (key?.kind === 'enum' && !key.isFlags);
}

/** Turns values into JSON, exactly: what a JSON number cannot hold is its XML text. */
export class JsonWriter {
  readonly #known: KnownTypeSet;
  readonly #written = new Map<object, JsonObject>();
  #ids = 0;

  constructor(known: KnownTypeSet) {
    this.#known = known;
  }

  /** An operation's arguments or result. Where there is nothing, it is null. */
  message(description: MessageDescription | undefined, value: unknown): Json {
    if (!description) return null;
    const { style, headers, parts } = description;
    if (style === 'value') return parts[0] ? this.value(parts[0].type, value) : null;
    if (style !== 'untyped') return this.#members([...headers, ...parts], value as object, {});
    const { action = null, body } = value as Message;
    return { action, body: body.map((element) => writeXml(element)).join('') };
  }

  value(type: DataType, value: unknown): Json {
    if (value === null || value === undefined) return null;
    switch (type.kind) {
      case 'primitive':
        return primitiveJson(type, value);
      case 'enum':
        return value as Json;
      case 'nullable':
        return this.value(type.inner, value);
      case 'array':
        return (value as unknown[]).map((item) => this.value(type.item, item));
      case 'dictionary':
        return this.#dictionary(type, value as Map<unknown, unknown>);
      case 'contract':
        return this.#record(type, value);
      case 'any':
        return this.#any(type, value);
    }
  }

  #any(any: DataType, value: unknown): Json {
    if (Array.isArray(value)) return value.map((item) => this.value(any, item));
    if (value instanceof Map) {
      return [...value].map(([key, item]) => ({ Key: this.value(any, key), Value: this.value(any, item) }));
    }
    const isBareObject = Object.getPrototypeOf(value) === Object.prototype && typeMark(value) === undefined;
    return isBareObject ? {} : this.value(typeOfAny(value, this.#known), value);
  }

  #dictionary(type: DictionaryType, map: Map<unknown, unknown>): Json {
    const pairs = [...map].map(([Key, Value]) => this.#members(type.entry.members, { Key, Value }, {}));
    return hasTextKeys(type) ? Object.fromEntries(pairs.map(({ Key, Value }) => [Key, Value])) : pairs;
  }

  /** An object that occurs again gets an `$id`, and a `$ref` stands in its later places. */
  #record(declared: DataContract, value: object): Json {
    const earlier = this.#written.get(value);
    if (earlier) {
      earlier.$id ??= String(++this.#ids);
      return { $ref: earlier.$id };
    }
    const actual = familyOf(declared).find(({ name }) => name === typeMark(value));
    const json: JsonObject = actual ? { $type: actual.name } : {};
    this.#written.set(value, json);
    return this.#members((actual ?? declared).members, value, json);
  }

  #members(members: readonly DataMember[], record: object, json: JsonObject): JsonObject {
    for (const { key, type } of members) json[key] = this.value(type, Reflect.get(record, key));
    return json;
  }
}

function primitiveJson(type: PrimitiveType, value: unknown): Json {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  const text = type.format(value);
  return Number.isFinite(value) ? Number(text) : text;
}
