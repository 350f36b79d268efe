import type { NamespaceScope, QName, XmlElement } from './element.ts';
import { NS } from './namespaces.ts';
import { qualify, type XmlSink } from './sink.ts';

const CUSTOMARY_PREFIXES = new Map<string, string>([
  [NS.instance, 'i'],
  [NS.serialization, 'z'],
]);

/** Sends a document to a writer as events, choosing prefixes and declaring each namespace where it is first needed. */
export function writeTree(root: XmlElement, sink: XmlSink): void {
  writeElement(root, undefined, new Prefixes(), sink);
}

function writeElement(element: XmlElement, outer: NamespaceScope | undefined, prefixes: Prefixes, sink: XmlSink): void {
  const { name, content } = element;
  const mark = prefixes.count;
  const keepDefault = needsEmptyDefault(element);
  if (element.scope !== outer) prefixes.adopt(element.scope, outer, keepDefault);
  if (keepDefault) prefixes.bind('', '');
  const prefix = keepDefault ? prefixes.forValue(element.namespace) : prefixes.forElement(element.namespace, mark);
  for (const namespace of element.uses) if (namespace) prefixes.forValue(namespace);
  for (const attribute of element.attributes) {
    prefixes.forAttribute(attribute.namespace);
    if (typeof attribute.value !== 'string') prefixes.qualify(attribute.value);
  }
  const text = isQName(content) ? prefixes.qualify(content) : content;

  sink.startElement(prefix, name);
  for (const { name, namespace, value } of element.attributes) {
    sink.attribute(prefixes.forAttribute(namespace), name, typeof value === 'string' ? value : prefixes.qualify(value));
  }
  prefixes.declareSince(mark, sink);
  if (typeof text !== 'string') sink.bytes(text);
  else if (text !== '') sink.text(text);
  for (const child of element.children) writeElement(child, element.scope, prefixes, sink);
  sink.endElement(prefix, name);
  prefixes.forgetSince(mark);
}

function isQName(value: XmlElement['content']): value is QName {
  return typeof value !== 'string' && !(value instanceof Uint8Array);
}

/** A name in no namespace can only be written where there is no default namespace. */
function needsEmptyDefault({ namespace, content, attributes }: XmlElement): boolean {
  if (namespace === '' || (isQName(content) && content.namespace === '')) return true;
  return attributes.length > 0 && attributes.some(({ value }) => isQName(value) && value.namespace === '');
}

/** The prefixes in force while writing, innermost last. */
class Prefixes {
  /** `hidden` is what the prefix meant before. */
  readonly #bound: { prefix: string; namespace: string; hidden?: string }[] = [
    { prefix: '', namespace: '' },
    { prefix: 'xml', namespace: NS.xml },
  ];
  readonly #inForce = new Map<string, string | undefined>().set('', '').set('xml', NS.xml);

  get count(): number {
    return this.#bound.length;
  }

  bind(prefix: string, namespace: string): string {
    const hidden = this.#namespaceOf(prefix);
    if (hidden === namespace) return prefix;
    this.#bound.push({ prefix, namespace, hidden });
    this.#inForce.set(prefix, namespace);
    return prefix;
  }

  /** Keeps the prefixes that an element was read or declared with, since its text may use them. */
  adopt(innermost: NamespaceScope | undefined, outer: NamespaceScope | undefined, skipDefault: boolean): void {
    const seen = new Set(skipDefault ? [''] : []);
    for (let scope = innermost; scope && scope !== outer; scope = scope.parent) {
      for (const [prefix, namespace] of scope.prefixes) {
        if (!seen.has(prefix)) this.bind(prefix, namespace);
        seen.add(prefix);
      }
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
    if (this.#bound.length === mark) return;
    for (const { prefix, namespace } of this.#bound.slice(mark)) sink.declare(prefix, namespace);
  }

  forgetSince(mark: number): void {
    if (this.#bound.length === mark) return;
    for (const { prefix, hidden } of this.#bound.splice(mark).reverse()) this.#inForce.set(prefix, hidden);
  }

  #find(namespace: string, allowDefault: boolean): string | undefined {
    for (let index = this.#bound.length - 1; index >= 0; index--) {
      const entry = this.#bound[index];
      if (entry?.namespace !== namespace || (entry.prefix === '' && !allowDefault)) continue;
      if (this.#namespaceOf(entry.prefix) === namespace) return entry.prefix;
    }
    return undefined;
  }

  #namespaceOf(prefix: string): string | undefined {
    return this.#inForce.get(prefix);
  }

  #invent(namespace: string): string {
    const candidates = [CUSTOMARY_PREFIXES.get(namespace) ?? 'a', ...'abcdefgh'];
    let prefix = candidates.find((candidate) => this.#namespaceOf(candidate) === undefined);
    for (let number = this.count; prefix === undefined; number++) {
      if (this.#namespaceOf(`p${number}`) === undefined) prefix = `p${number}`;
    }
    return this.bind(prefix, namespace);
  }
}
