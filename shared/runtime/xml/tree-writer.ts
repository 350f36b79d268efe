import type { NamespaceScope, QName, XmlElement } from './element.ts';
import { NS } from './namespaces.ts';
import { qualify, type XmlSink } from './sink.ts';

const CUSTOMARY_PREFIXES = new Map<string, string>([
  [NS.instance, 'i'],
  [NS.serialization, 'z'],
]);

const LETTERS = [...'abcdefgh'];

/** Sends a document to a writer as events, choosing prefixes and declaring each namespace where it is first needed. */
export function writeTree(root: XmlElement, sink: XmlSink): void {
  writeElement(root, undefined, new Prefixes(), sink);
}

function writeElement(element: XmlElement, outer: NamespaceScope | undefined, prefixes: Prefixes, sink: XmlSink): void {
  const { name, content, attributes, uses, childList } = element;
  const mark = prefixes.count;
  const keepDefault = needsEmptyDefault(element);
  if (element.scope !== outer) prefixes.adopt(element.scope, outer, keepDefault);
  if (keepDefault) prefixes.bind('', '');
  const prefix = keepDefault ? prefixes.forValue(element.namespace) : prefixes.forElement(element.namespace, mark);
  if (uses.length > 0 || attributes.length > 0) prefixes.provideFor(element);
  const text = isQName(content) ? prefixes.qualify(content) : content;

  sink.startElement(prefix, name);
  if (attributes.length > 0) writeAttributes(element, prefixes, sink);
  prefixes.declareSince(mark, sink);
  if (typeof text !== 'string') sink.bytes(text);
  else if (text !== '') sink.text(text);
  if (childList.length > 0) for (const child of childList) writeElement(child, element.scope, prefixes, sink);
  sink.endElement(prefix, name);
  prefixes.forgetSince(mark);
}

function writeAttributes({ attributes }: XmlElement, prefixes: Prefixes, sink: XmlSink): void {
  for (const { name, namespace, value } of attributes) {
    sink.attribute(prefixes.forAttribute(namespace), name, typeof value === 'string' ? value : prefixes.qualify(value));
  }
}

function isQName(value: XmlElement['content']): value is QName {
  return typeof value !== 'string' && !(value instanceof Uint8Array);
}

/** A name in no namespace can only be written where there is no default namespace. */
function needsEmptyDefault({ namespace, content, attributes }: XmlElement): boolean {
  if (namespace === '' || (isQName(content) && content.namespace === '')) return true;
  return attributes.length > 0 && attributes.some(({ value }) => isQName(value) && value.namespace === '');
}

interface Binding {
  readonly prefix: string;
  readonly namespace: string;
  /** The outer binding of the same prefix, which is out of force while this one lasts. */
  readonly hides: Binding | undefined;
  isHidden: boolean;
}

/** The prefixes in force while writing, innermost last. */
class Prefixes {
  readonly #bound: Binding[] = [];
  readonly #inForce = new Map<string, Binding | undefined>();

  constructor() {
    this.bind('', '');
    this.bind('xml', NS.xml);
  }

  get count(): number {
    return this.#bound.length;
  }

  bind(prefix: string, namespace: string): string {
    const hides = this.#inForce.get(prefix);
    if (hides?.namespace === namespace) return prefix;
    if (hides) hides.isHidden = true;
    const binding = { prefix, namespace, hides, isHidden: false };
    this.#bound.push(binding);
    this.#inForce.set(prefix, binding);
    return prefix;
  }

  /** Keeps the prefixes that an element was read or declared with, since its text may use them. */
  adopt(innermost: NamespaceScope | undefined, outer: NamespaceScope | undefined, skipDefault: boolean): void {
    const seen = new Set<string>();
    if (skipDefault) seen.add('');
    for (let scope = innermost; scope && scope !== outer; scope = scope.parent) {
      for (const [prefix, namespace] of scope.prefixes) {
        if (!seen.has(prefix)) this.bind(prefix, namespace);
        seen.add(prefix);
      }
    }
  }

  /** Binds the prefixes that an element's descendants and attributes will need. */
  provideFor({ uses, attributes }: XmlElement): void {
    for (const namespace of uses) if (namespace) this.forValue(namespace);
    for (const { namespace, value } of attributes) {
      this.forAttribute(namespace);
      if (typeof value !== 'string') this.forValue(value.namespace);
    }
  }

  /** An element in a new namespace makes it the default one, unless its start tag already sets another. */
  forElement(namespace: string, mark: number): string {
    const known = this.#find(namespace, true);
    if (known !== undefined) return known;
    const defaultIsTaken = this.#bound.slice(mark).some(({ prefix }) => prefix === '');
    return defaultIsTaken ? this.#invent(namespace) : this.bind('', namespace);
  }

  forValue(namespace: string): string {
    return this.#find(namespace, true) ?? this.#invent(namespace);
  }

  /** The default namespace does not apply to attributes. */
  forAttribute(namespace: string): string {
    return namespace && (this.#find(namespace, false) ?? this.#invent(namespace));
  }

  qualify({ name, namespace }: QName): string {
    return qualify(this.forValue(namespace), name);
  }

  declareSince(mark: number, sink: XmlSink): void {
    for (let index = mark; index < this.#bound.length; index++) {
      const { prefix, namespace } = this.#bound[index] as Binding;
      sink.declare(prefix, namespace);
    }
  }

  forgetSince(mark: number): void {
    while (this.#bound.length > mark) {
      const { prefix, hides } = this.#bound.pop() as Binding;
      if (hides) hides.isHidden = false;
      this.#inForce.set(prefix, hides);
    }
  }

  #find(namespace: string, allowDefault: boolean): string | undefined {
    for (let index = this.#bound.length - 1; index >= 0; index--) {
      const { prefix, namespace: bound, isHidden } = this.#bound[index] as Binding;
      if (bound === namespace && !isHidden && (allowDefault || prefix !== '')) return prefix;
    }
    return undefined;
  }

  #invent(namespace: string): string {
    const candidates = [CUSTOMARY_PREFIXES.get(namespace) ?? 'a', ...LETTERS];
    let prefix = candidates.find((candidate) => !this.#inForce.get(candidate));
    for (let number = this.count; prefix === undefined; number++) {
      if (!this.#inForce.get(`p${number}`)) prefix = `p${number}`;
    }
    return this.bind(prefix, namespace);
  }
}
