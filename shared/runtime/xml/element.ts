import { XmlException } from '../errors.ts';
import { NS } from './namespaces.ts';

/** A name together with the namespace that it belongs to. Prefixes exist only on the wire. */
export interface QName {
  readonly name: string;
  readonly namespace: string;
}

export interface XmlAttribute extends QName {
  readonly value: string | QName;
}

/** The prefixes declared on one element, and those in force around it. The default namespace has the prefix `''`. */
export interface NamespaceScope {
  readonly prefixes: Map<string, string>;
  readonly parent: NamespaceScope | undefined;
}

/** What an element holds besides children. Bytes stay bytes so that binary encodings need no base64. */
export type XmlContent = string | Uint8Array | QName;

/** Elements to read in turn: an array, or a long list that packing.ts keeps small. That makes them anew at each reading. */
export interface ElementList extends Iterable<XmlElement> {
  readonly length: number;
}

/** Not frozen, since V8 is slow to loop over a frozen array. */
const NONE: readonly never[] = [];

const isList: (value: unknown) => value is readonly unknown[] = Array.isArray;

/** One element of a document. The serializer makes and reads these; encoders turn them into bytes and back. */
export class XmlElement implements QName {
  readonly name: string;
  readonly namespace: string;
  /** The children as they are kept. Elements with content share one empty list, which saves a quarter of all objects. */
  childList: ElementList;
  content: XmlContent;
  attributes: readonly XmlAttribute[] = NONE;
  scope: NamespaceScope | undefined = undefined;
  /** Namespaces that the descendants use. The writer gives each a prefix here, once, and not on every child. */
  uses: readonly string[] = NONE;

  constructor(name: string, namespace = '', inside: XmlContent | readonly XmlElement[] = []) {
    const hasChildren = isList(inside);
    this.name = name;
    this.namespace = namespace;
    this.childList = hasChildren ? inside : NONE;
    this.content = hasChildren ? '' : inside;
  }

  /** The children, to index, keep or change. A packed list is unpacked for good. */
  get children(): readonly XmlElement[] {
    if (!isList(this.childList)) this.childList = [...this.childList];
    return this.childList as readonly XmlElement[];
  }

  set children(children: readonly XmlElement[]) {
    this.childList = children;
  }

  /** The content as text; bytes read as base64. */
  get text(): string {
    const { content } = this;
    if (typeof content === 'string') return content;
    return content instanceof Uint8Array ? toBase64(content) : content.name;
  }

  is(name: string, namespace: string): boolean {
    return this.name === name && this.namespace === namespace;
  }

  /** The first child of that name, by default in this element's own namespace. */
  child(name: string, namespace = this.namespace): XmlElement | undefined {
    return this.children.find((child) => child.is(name, namespace));
  }

  childrenNamed(name: string, namespace = this.namespace): XmlElement[] {
    return this.children.filter((child) => child.is(name, namespace));
  }

  attribute(name: string, namespace = ''): string | undefined {
    const value = this.#attributeValue(name, namespace);
    return typeof value === 'object' ? value.name : value;
  }

  /** An attribute whose value is a qualified name, such as `i:type="b:Dog"`. */
  qnameAttribute(name: string, namespace = ''): QName | undefined {
    const value = this.#attributeValue(name, namespace);
    return typeof value === 'string' ? this.resolve(value) : value;
  }

  /** Content that is a qualified name, such as a fault's code. */
  qnameContent(): QName {
    const { content } = this;
    return typeof content === 'string' || content instanceof Uint8Array ? this.resolve(this.text) : content;
  }

  /** Resolves `prefix:name` with the prefixes in force on this element. */
  resolve(qualified: string): QName {
    const [prefix, name] = splitName(qualified.trim());
    return { name, namespace: namespaceOf(prefix, this.scope) };
  }

  setAttribute(name: string, value: string | QName, namespace = ''): this {
    const others = this.attributes.filter((old) => old.name !== name || old.namespace !== namespace);
    this.attributes = [...others, { name, namespace, value }];
    return this;
  }

  /** Binds a prefix on this element, for it and its descendants to be written with. */
  declare(prefix: string, namespace: string): this {
    const prefixes = new Map(this.scope?.prefixes).set(prefix, namespace);
    this.scope = { prefixes, parent: this.scope?.parent };
    return this;
  }

  #attributeValue(name: string, namespace: string): string | QName | undefined {
    for (const attribute of this.attributes) {
      if (attribute.name === name && attribute.namespace === namespace) return attribute.value;
    }
    return undefined;
  }
}

export function namespaceOf(prefix: string, innermost: NamespaceScope | undefined): string {
  for (let scope = innermost; scope; scope = scope.parent) {
    const namespace = scope.prefixes.get(prefix);
    if (namespace !== undefined) return namespace;
  }
  if (prefix === '') return '';
  if (prefix === 'xml') return NS.xml;
  throw new XmlException(`The prefix '${prefix}' is used but never declared. Add xmlns:${prefix}="…".`);
}

export function splitName(qualified: string): [prefix: string, name: string] {
  const colon = qualified.indexOf(':');
  return colon < 0 ? ['', qualified] : [qualified.slice(0, colon), qualified.slice(colon + 1)];
}

export function sameName(a: QName, b: QName): boolean {
  return a.name === b.name && a.namespace === b.namespace;
}

/** A qualified name in words, for error messages. */
export function describeName({ name, namespace }: QName): string {
  return namespace ? `${name} (namespace ${namespace})` : `${name} (no namespace)`;
}

/** Whether the text can be the name of an element. */
export function isXmlName(text: string): boolean {
  return typeof text === 'string' && /^[\p{L}\p{Nl}_][\p{L}\p{N}\p{M}_.\-·]*$/u.test(text);
}

export function toBase64(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString('base64');
}
