import { derivesFrom } from '../contracts/data-contract.ts';
import {
  type DataContract,
  type DataMember,
  type DataType,
  type DictionaryType,
  type ItemLayout,
  withoutNull,
} from '../contracts/data-type.ts';
import type { KnownTypeSet } from '../contracts/known-types.ts';
import { base64Binary, boolean } from '../contracts/primitives.ts';
import { describeValue } from '../errors.ts';
import { describeName, type ElementList, sameName, type XmlElement } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';
import { emptyValue } from './defaults.ts';
import { MAX_VALUE_DEPTH, MemberPath } from './path.ts';
import { References } from './references.ts';

type Values = Record<string, unknown>;
type Concrete = ReturnType<typeof withoutNull>;

/** Reads the parts of a message (parameters, a result, headers) into an object with a property for each. */
export function readParts(parts: readonly DataMember[], elements: readonly XmlElement[], known: KnownTypeSet): Values {
  const values: Values = {};
  // Each part is a document of its own, so its reference ids start again.
  for (const part of parts) new Deserializer(known).readPart(part, elements, values);
  return values;
}

/** Turns elements into a value of a given type. Members may come in any order; unknown ones are skipped. */
class Deserializer {
  readonly #known: KnownTypeSet;
  readonly #path = new MemberPath();
  #references: References | undefined;

  constructor(known: KnownTypeSet) {
    this.#known = known;
  }

  readPart(part: DataMember, elements: readonly XmlElement[], values: Values): void {
    try {
      this.#readMembers([part], elements, values);
    } catch (error) {
      throw this.#path.locate(error);
    }
  }

  /** Reads in the order of the message, so that an object is met before the references to it. */
  #readMembers(members: readonly DataMember[], elements: readonly XmlElement[], record: Values): void {
    let next = 0;
    let found = 0;
    for (const element of elements) {
      const index = indexOfMember(members, element, next);
      const member = members[index];
      if (!member || Object.hasOwn(record, member.key)) continue;
      this.#path.enter(member.key);
      record[member.key] =
        member.isRepeated && member.type.kind === 'array'
          ? this.#readItems(elements, { item: member.type.item, itemName: member.name, namespace: member.namespace })
          : this.#read(element, member.type);
      this.#path.leave();
      next = index + 1;
      found++;
    }
    if (found === members.length) return;
    for (const member of members) {
      if (!Object.hasOwn(record, member.key)) record[member.key] = this.#missing(member, elements);
    }
  }

  #missing(member: DataMember, elements: readonly XmlElement[]): unknown {
    const value = member.isRequired ? undefined : emptyValue(member.type);
    if (value !== undefined) return value;
    this.#path.enter(member.key);
    const why = member.isRequired ? 'it is required' : `a ${member.type.name} has no empty value`;
    const near = elements.find(({ name }) => name.toLowerCase() === member.name.toLowerCase());
    const clue = near ? `The message has ${describeName(near)} instead.` : 'Send it, or relax the contract.';
    throw this.#path.error(`The element ${describeName(member)} is missing, and ${why}. ${clue}`);
  }

  #read(element: XmlElement, declared: DataType): unknown {
    const type = withoutNull(declared);
    if (element.attributes.length === 0) return this.#readAs(element, type);

    const reference = element.attribute('Ref', NS.serialization);
    if (reference !== undefined) return this.#resolve(reference, type);
    if (boolean.parse(element.attribute('nil', NS.instance) ?? 'false')) {
      if (declared.kind === 'nullable' || declared.kind === 'any') return null;
      throw this.#path.error(`It is nil, which ${type.name} does not allow. Declare it nullable(${type.name}).`);
    }
    const value = this.#readAs(element, this.#actualType(element, type));
    return type.kind === 'any' ? this.#marked(element, value) : value;
  }

  #readAs(element: XmlElement, type: Concrete): unknown {
    if (type.kind === 'primitive' || type.kind === 'enum') {
      if (element.childList.length > 0) throw this.#path.error(`Expected a ${type.name}, but got elements.`);
      const { content } = element;
      return type === base64Binary && content instanceof Uint8Array
        ? new Uint8Array(content)
        : type.parse(element.text);
    }
    if (this.#path.depth > MAX_VALUE_DEPTH) throw this.#path.error(`It is nested more than ${MAX_VALUE_DEPTH} deep.`);
    if (type.kind === 'any') {
      if (element.childList.length === 0 && element.content === '') return {};
      throw this.#path.error('It may be of any type, so its element needs an i:type attribute.');
    }
    if (element.content !== '' && element.text.trim() !== '') {
      throw this.#path.error(
        `Expected the elements of a ${type.name}, but got the text ${describeValue(element.text)}.`,
      );
    }
    if (type.kind === 'array') return this.#readItems(element.childList, type);
    return type.kind === 'dictionary' ? this.#readEntries(element, type) : this.#readRecord(element, type);
  }

  #readItems(elements: ElementList, { item, itemName, namespace }: ItemLayout): unknown[] {
    const items: unknown[] = [];
    for (const child of elements) {
      if (!child.is(itemName, namespace)) continue;
      this.#path.enter(items.length);
      items.push(this.#read(child, item));
      this.#path.leave();
    }
    return items;
  }

  #readEntries(element: XmlElement, { entry, namespace }: DictionaryType): Map<unknown, unknown> {
    const map = new Map<unknown, unknown>();
    for (const pair of this.#readItems(element.childList, {
      item: entry,
      itemName: entry.name,
      namespace,
    }) as Values[]) {
      if (map.has(pair.Key)) throw this.#path.error(`The key ${describeValue(pair.Key)} occurs twice.`);
      map.set(pair.Key, pair.Value);
    }
    return map;
  }

  #readRecord(element: XmlElement, contract: DataContract): Values {
    const value: Values = contract.base ? { $type: contract.name } : {};
    const id = element.attribute('Id', NS.serialization);
    if (id !== undefined) {
      this.#references ??= new References();
      this.#references.add(id, { value, contract, element });
    }
    this.#readMembers(contract.members, element.children, value);
    return value;
  }

  #resolve(id: string, type: Concrete): Values {
    const target = (this.#references ?? new References()).resolve(id);
    if (type.kind === 'any') return Object.assign(target.value, { $type: target.contract.name });
    if (type.kind === 'contract' && derivesFrom(target.contract, type)) return target.value;
    throw this.#path.error(`It refers to a ${target.contract.name}, where a ${type.name} is expected.`);
  }

  /** The type that `i:type` names, which must be known and must fit the declared one. */
  #actualType(element: XmlElement, declared: Concrete): Concrete {
    const name = element.qnameAttribute('type', NS.instance);
    if (!name || sameName(name, declared)) return declared;
    const actual = this.#known.find(name);
    if (!actual) {
      throw this.#path.error(`It is a ${describeName(name)}, which is not a known type. Add it to knownTypes.`);
    }
    const derives = actual.kind === 'contract' && declared.kind === 'contract' && derivesFrom(actual, declared);
    if (derives || declared.kind === 'any') return withoutNull(actual);
    throw this.#path.error(`It is a ${actual.name}, where a ${declared.name} is expected.`);
  }

  /** Where any type is allowed, a record says which it is, so that it can be sent on. */
  #marked(element: XmlElement, value: unknown): unknown {
    const name = element.qnameAttribute('type', NS.instance);
    return name && this.#known.find(name)?.kind === 'contract'
      ? Object.assign(value as Values, { $type: name.name })
      : value;
  }
}

/** Members usually come in order, so the search starts at the one that is expected, and goes round. */
function indexOfMember(members: readonly DataMember[], element: XmlElement, expected: number): number {
  for (let step = 0; step < members.length; step++) {
    const index = (expected + step) % members.length;
    const { name, namespace } = members[index] as DataMember;
    if (element.is(name, namespace)) return index;
  }
  return -1;
}
