import { familyOf } from '../../runtime/contracts/data-contract.ts';
import type {
  DataContract,
  DataMember,
  DataType,
  DictionaryType,
  EnumType,
  PrimitiveType,
} from '../../runtime/contracts/data-type.ts';
import type { OperationDescription } from '../../runtime/contracts/description.ts';
import type { KnownTypeSet } from '../../runtime/contracts/known-types.ts';
import { double } from '../../runtime/contracts/primitives.ts';
import { describeValue, messageOf } from '../../runtime/errors.ts';
import { JsonNumber } from '../../runtime/json/parser.ts';
import { Message } from '../../runtime/messages/message.ts';
import { emptyValue } from '../../runtime/serialization/defaults.ts';
import { parseXml } from '../../runtime/xml/text-reader.ts';
import { ToolError } from '../tool-error.ts';
import { alternatives } from './names.ts';
import { requestMembers, typeLabel } from './signature.ts';
import { hasTextKeys } from './to-json.ts';

type Values = Record<string, unknown>;

const MAX_DEPTH = 100;

const EXAMPLES: ReadonlyMap<string, string> = new Map([
  ['boolean', 'true or false'],
  ['decimal', 'digits with no exponent, such as "19.99"'],
  ['dateTime', 'XML text, such as "2026-12-20T09:30:00Z"'],
  ['duration', 'XML text, such as "PT1H30M"'],
  ['base64Binary', 'base64 text, such as "SGk="'],
  ['long', 'a whole number of 64 bits, such as "9007199254740993"'],
  ['unsignedLong', 'a whole number of 64 bits from 0 up, such as "9007199254740993"'],
]);

/**
 * An operation's arguments from what `parseArguments` gave. A member that is left out gets its empty value.
 * @throws ToolError that names the place where the JSON does not fit.
 */
export function argumentsFrom(operation: OperationDescription, json: unknown): unknown {
  const { key, request, knownTypes } = operation;
  const values = new JsonReader(knownTypes).members(requestMembers(operation), objectAt(json, key), key, {});
  if (request.style !== 'untyped') return values;
  try {
    return new Message({ body: parseXml(`<body>${values.body}</body>`).children });
  } catch (error) {
    throw new ToolError(`${key}.body is not XML. ${messageOf(error)}`, 'Give the elements of the SOAP body.');
  }
}

const isObject = (json: unknown): json is Values =>
  typeof json === 'object' && json !== null && !Array.isArray(json) && !(json instanceof JsonNumber);

function misfit(path: string, json: unknown, advice: string): ToolError {
  return new ToolError(`${path} cannot be ${json instanceof JsonNumber ? json.text : describeValue(json)}.`, advice);
}

function objectAt(json: unknown, path: string): Values {
  if (isObject(json)) return json;
  throw misfit(path, json, 'Give an object: names and values between { and }.');
}

function arrayAt(json: unknown, path: string): unknown[] {
  if (Array.isArray(json)) return json;
  throw misfit(path, json, 'Give a list between [ and ], even of one item.');
}

class JsonReader {
  readonly #known: KnownTypeSet;
  readonly #objects = new Map<unknown, Values>();
  #depth = 0;

  constructor(known: KnownTypeSet) {
    this.#known = known;
  }

  members(members: readonly DataMember[], json: Values, path: string, record: Values): Values {
    const keys = members.map(({ key }) => key);
    const unknown = Object.keys(json).find((key) => !keys.includes(key));
    if (unknown !== undefined) throw new ToolError(`${path} has no member "${unknown}".`, alternatives(unknown, keys));
    for (const member of members) {
      const { key, type } = member;
      const place = `${path}.${key}`;
      record[key] = Object.hasOwn(json, key) ? this.#value(type, json[key], place) : missing(member, place);
    }
    return record;
  }

  #value(type: DataType, json: unknown, path: string): unknown {
    if (json === null && (type.kind === 'nullable' || type.kind === 'any')) return null;
    if (json === null) throw misfit(path, json, `The type ${typeLabel(type)} is not nullable. Give a value.`);
    if (++this.#depth > MAX_DEPTH) throw new ToolError(`The JSON is over ${MAX_DEPTH} levels deep.`, 'Send less.');
    const value = this.#present(type, json, path);
    this.#depth--;
    return value;
  }

  #present(type: DataType, json: unknown, path: string): unknown {
    switch (type.kind) {
      case 'primitive':
        return primitiveFrom(type, json, path);
      case 'enum':
        return type.isFlags ? arrayAt(json, path).map((one) => memberOf(type, one, path)) : memberOf(type, json, path);
      case 'nullable':
        return this.#present(type.inner, json, path);
      case 'array':
        return arrayAt(json, path).map((item, index) => this.#value(type.item, item, `${path}[${index}]`));
      case 'dictionary':
        return this.#dictionary(type, json, path);
      case 'contract':
        return this.#record(familyOf(type), type, objectAt(json, path), path);
      case 'any':
        return this.#any(json, path);
    }
  }

  #any(json: unknown, path: string): unknown {
    if (json instanceof JsonNumber) {
      const isLong = /^-?\d+$/.test(json.text) && Math.abs(Number(json.text)) >= 2 ** 31;
      return isLong ? BigInt(json.text) : double.parse(json.text);
    }
    if (typeof json !== 'object') return json;
    const records = this.#known.types.filter((type) => type.kind === 'contract');
    if (isObject(json) && (json.$type || json.$ref)) return this.#record(records, undefined, json, path);
    throw misfit(path, json, 'Where any type is allowed, give text, a number, true, false, or an object with "$type".');
  }

  #dictionary(type: DictionaryType, json: unknown, path: string): Map<unknown, unknown> {
    const pairs =
      isObject(json) && hasTextKeys(type)
        ? Object.entries(json).map(([Key, Value]) => ({ Key, Value }))
        : arrayAt(json, path);
    const map = new Map<unknown, unknown>();
    for (const [index, pair] of pairs.entries()) {
      const place = `${path}[${index}]`;
      const { Key, Value } = this.members(type.entry.members, objectAt(pair, place), place, {});
      if (map.has(Key)) throw new ToolError(`${path} has the key ${describeValue(Key)} twice.`, 'Remove one.');
      map.set(Key, Value);
    }
    return map;
  }

  #record(choices: readonly DataContract[], declared: DataContract | undefined, json: Values, path: string): Values {
    const { $type, $id, $ref, ...members } = json;
    if ($ref !== undefined) {
      const target = this.#objects.get($ref);
      if (!target) throw misfit(`${path}.$ref`, $ref, 'Give the "$id" of an earlier object, as text.');
      return target;
    }
    const actual = $type === undefined ? declared : choices.find(({ name }) => name === $type);
    if (!actual) {
      const names = choices.map(({ name }) => name);
      throw misfit(`${path}.$type`, $type, alternatives(String($type), names));
    }
    refuseUnmarked(actual, members, path);
    const record: Values = actual === declared ? {} : { $type };
    if ($id !== undefined) this.#objects.set($id, record);
    return this.members(actual.members, members, path, record);
  }
}

function refuseUnmarked(contract: DataContract, json: Values, path: string): void {
  const has = ({ members }: DataContract, name: string): boolean => members.some(({ key }) => key === name);
  for (const key of Object.keys(json).filter((name) => !has(contract, name))) {
    const owner = familyOf(contract).find((subtype) => has(subtype, key));
    if (owner) throw new ToolError(`${path} has ${key}, a member of ${owner.name}.`, `Add "$type": "${owner.name}".`);
  }
}

function missing({ type, isRequired }: DataMember, path: string): unknown {
  const value = isRequired ? undefined : emptyValue(type);
  if (value === undefined) throw new ToolError(`${path} is missing.`, `Give a value of the type ${typeLabel(type)}.`);
  return value;
}

function memberOf(type: EnumType, json: unknown, path: string): unknown {
  const name = json instanceof JsonNumber ? json.text : json;
  if (typeof name === 'string' && type.values.has(name)) return name;
  throw misfit(path, json, alternatives(String(name), [...type.values.keys()]));
}

/** Text is read as XML text, whatever the type. A JSON number or boolean must stand where one is expected. */
function primitiveFrom(type: PrimitiveType, json: unknown, path: string): unknown {
  const kind = typeof type.empty;
  const isNumeric = kind === 'number' || kind === 'bigint' || type.name === 'decimal';
  const given = isNumeric && json instanceof JsonNumber ? json.text : json;
  try {
    if (typeof given === 'string' && kind !== 'string') return type.parse(given);
    type.format(given);
    return given;
  } catch (error) {
    const expected = EXAMPLES.get(type.name) ?? /^Expected (.*), but got/s.exec(messageOf(error))?.[1];
    throw misfit(
      path,
      json,
      kind === 'string' && given !== String(given) ? 'Give text in quotes.' : `Give ${expected ?? type.name}.`,
    );
  }
}
