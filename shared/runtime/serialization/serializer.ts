import type { DataContract, DataMember, DataType, DictionaryType, ItemLayout } from '../contracts/data-type.ts';
import type { KnownTypeSet } from '../contracts/known-types.ts';
import { base64Binary } from '../contracts/primitives.ts';
import { describeValue } from '../errors.ts';
import { type XmlAttribute, XmlElement } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';
import { BATCH_SIZE, completeChildren, pack } from '../xml/packing.ts';
import { actualContract, isBareObject, typeOfAny } from './actual-type.ts';
import { isDefaultValue, nullProblem } from './defaults.ts';
import { MAX_VALUE_DEPTH, MemberPath } from './path.ts';

const NIL: readonly XmlAttribute[] = [{ name: 'nil', namespace: NS.instance, value: 'true' }];

/** Writes the parts of a message (parameters, a result, headers) from the properties of `values`. */
export function writeParts(parts: readonly DataMember[], values: object, known: KnownTypeSet): XmlElement[] {
  const elements: XmlElement[] = [];
  // Each part is a document of its own, so its reference ids start again.
  for (const part of parts) new Serializer(known).writePart(elements, part, values);
  for (const element of elements) {
    if (element.childList.length > 0) element.uses = [...element.uses, NS.instance];
  }
  return elements;
}

/** Turns a value into elements, by the rules of .NET's DataContractSerializer. */
class Serializer {
  readonly #known: KnownTypeSet;
  readonly #path = new MemberPath();
  /** The records being written, outermost first: meeting one again means a cycle. */
  readonly #ancestors: object[] = [];
  #ids: Map<object, string> | undefined;

  constructor(known: KnownTypeSet) {
    this.#known = known;
  }

  writePart(siblings: XmlElement[], part: DataMember, values: object): void {
    try {
      this.#writeMember(siblings, part, values);
    } catch (error) {
      throw this.#path.locate(error);
    }
  }

  #writeMember(siblings: XmlElement[], member: DataMember, record: object): void {
    const value = (record as Record<string, unknown>)[member.key];
    this.#path.enter(member.key);
    if (member.isRepeated && member.type.kind === 'array') {
      const layout = { item: member.type.item, itemName: member.name, namespace: member.namespace };
      for (const item of this.#writeItems(new XmlElement(member.name), layout, value).children) siblings.push(item);
    } else if (member.emitDefaultValue || !isDefaultValue(member.type, value)) {
      siblings.push(this.#write(new XmlElement(member.name, member.namespace, ''), member.type, value));
    } else if (member.isRequired) {
      throw this.#path.error('It is required, yet emitDefaultValue: false would leave out its default value.');
    }
    this.#path.leave();
  }

  #write(element: XmlElement, type: DataType, value: unknown): XmlElement {
    if (value === null || value === undefined) return this.#writeNil(element, type, value);
    if (this.#path.depth > MAX_VALUE_DEPTH) throw this.#path.error(`It is nested more than ${MAX_VALUE_DEPTH} deep.`);
    switch (type.kind) {
      case 'primitive':
      case 'enum':
        element.content = type === base64Binary && value instanceof Uint8Array ? value : type.format(value);
        return element;
      case 'nullable':
        return this.#write(element, type.inner, value);
      case 'array':
        return this.#writeItems(element, type, value);
      case 'dictionary':
        return this.#writeEntries(element, type, value);
      case 'contract':
        return this.#writeRecord(element, type, value);
      case 'any': {
        if (isBareObject(value)) return element;
        const actual = typeOfAny(value, this.#known);
        // A reference to an earlier object does not repeat its type.
        if (!this.#ids?.has(value)) element.setAttribute('type', actual, NS.instance);
        return this.#write(element, actual, value);
      }
    }
  }

  #writeNil(element: XmlElement, type: DataType, value: null | undefined): XmlElement {
    if (type.kind !== 'nullable' && type.kind !== 'any') throw this.#path.error(nullProblem(type, value));
    element.attributes = NIL;
    return element;
  }

  #writeItems(element: XmlElement, { item, itemName, namespace }: ItemLayout, items: unknown): XmlElement {
    if (!Array.isArray(items)) throw this.#path.error(`Expected an array, but got ${describeValue(items)}.`);
    if (items.length > 0) element.uses = [namespace];
    const children: XmlElement[] = [];
    for (let index = 0; index < items.length; index++) {
      if (children.length === BATCH_SIZE) pack(element, children.splice(0));
      this.#path.enter(index);
      children.push(this.#write(new XmlElement(itemName, namespace, ''), item, items[index]));
      this.#path.leave();
    }
    completeChildren(element, children);
    return element;
  }

  #writeEntries(element: XmlElement, { entry, namespace }: DictionaryType, map: unknown): XmlElement {
    if (!(map instanceof Map)) throw this.#path.error(`Expected a Map, but got ${describeValue(map)}.`);
    const pairs = Array.from(map, ([Key, Value]) => ({ Key, Value }));
    return this.#writeItems(element, { item: entry, itemName: entry.name, namespace }, pairs);
  }

  #writeRecord(element: XmlElement, declared: DataContract, value: unknown): XmlElement {
    if (typeof value !== 'object' || value === null || Array.isArray(value) || value instanceof Promise) {
      throw this.#path.error(`Expected a ${declared.name} object, but got ${describeValue(value)}.`);
    }
    const contract = actualContract(declared, value, this.#known);
    if (contract.isReference && this.#writeReference(element, value)) return element;
    if (this.#ancestors.includes(value)) {
      throw this.#path.error(`The ${contract.name} contains itself. Set isReference: true on its contract.`);
    }
    if (contract !== declared) element.setAttribute('type', contract, NS.instance);
    if (contract.base || contract.namespace !== element.namespace) element.uses = namespacesOf(contract);

    const children: XmlElement[] = [];
    this.#ancestors.push(value);
    for (const member of contract.members) this.#writeMember(children, member, value);
    this.#ancestors.pop();
    // V8 gives a growing array room for 16 more items, which would be a third of a small record's memory.
    element.children = children.slice();
    return element;
  }

  /** Gives an object an id the first time, and refers to that id afterwards. Returns whether it only referred. */
  #writeReference(element: XmlElement, value: object): boolean {
    this.#ids ??= new Map();
    const earlier = this.#ids.get(value);
    const id = earlier ?? `i${this.#ids.size + 1}`;
    this.#ids.set(value, id);
    element.setAttribute(earlier ? 'Ref' : 'Id', id, NS.serialization);
    return earlier !== undefined;
  }
}

/** Each member is in the namespace of the contract that declares it. */
function namespacesOf({ base, namespace }: DataContract): string[] {
  return base ? [...namespacesOf(base), namespace] : [namespace];
}
