import { describeName, type QName, type XmlElement } from '../../runtime/xml/element.ts';
import { isWsdl, type MetadataDocument, schemasIn } from '../metadata/document.ts';
import { ToolError } from '../tool-error.ts';
import { childrenNamed, nameOf } from './children.ts';
import { Allowance } from './limits.ts';

/** Something in the metadata that the runtime has no way to express. Its message follows a colon. */
export class Unsupported extends Error {}

/** An element of a WSDL or a schema, and the document that gives its names their namespace. */
export interface Definition {
  readonly element: XmlElement;
  readonly document: MetadataDocument;
}

type Kind = 'type' | 'element' | 'group' | 'message' | 'portType' | 'binding' | 'service';

export function qnameOf({ element, document }: Definition): QName {
  return { name: nameOf(element), namespace: document.namespace };
}

/** Whether an attribute is there and says yes. */
export function isSet(element: XmlElement | undefined, name: string, namespace = ''): boolean {
  return ['true', '1'].includes(element?.attribute(name, namespace)?.trim() ?? '');
}

/** Every top-level definition of a set of documents, by kind, namespace and name. The first of a name counts. */
export class Definitions {
  readonly documents: readonly MetadataDocument[];
  readonly schemas: readonly MetadataDocument[];
  readonly allowance: Allowance;
  /** The top-level policies, by the value of each of their attributes, one of which is their id. */
  readonly policies = new Map<unknown, XmlElement>();
  readonly #byKind = new Map<string, Map<string, Definition>>();

  constructor(documents: readonly MetadataDocument[]) {
    this.documents = documents.filter(({ root }) => isWsdl(root));
    this.schemas = documents.flatMap(schemasIn);
    if (this.documents.length === 0) {
      throw new ToolError('There is only a schema here, which describes no service.', 'Give the .wsdl file.');
    }
    this.allowance = new Allowance(documents);
    for (const policy of this.documents.flatMap(({ root }) => root.children.filter(({ name }) => name === 'Policy'))) {
      for (const { value } of policy.attributes) if (!this.policies.has(value)) this.policies.set(value, policy);
    }
    for (const document of [...this.documents, ...this.schemas]) {
      this.allowance.spend(document.root.children.length);
      for (const element of document.root.children) this.#add({ element, document });
    }
  }

  all(kind: Kind): Definition[] {
    return [...(this.#byKind.get(kind)?.values() ?? [])];
  }

  find(kind: Kind, name: QName): Definition | undefined {
    return this.#byKind.get(kind)?.get(describeName(name));
  }

  get(kind: Kind, name: QName | undefined): Definition {
    const found = name && this.find(kind, name);
    if (found) return found;
    throw new Unsupported(name ? `the ${kind} ${describeName(name)} is not defined` : `it names no ${kind}`);
  }

  #add(definition: Definition): void {
    const { element, document } = definition;
    if (element.namespace !== document.root.namespace || !nameOf(element)) return;
    const kind = /^(simple|complex)Type$/.test(element.name) ? 'type' : element.name;
    const named = this.#byKind.get(kind) ?? new Map<string, Definition>();
    const key = describeName(qnameOf(definition));
    if (!named.has(key)) named.set(key, definition);
    this.#byKind.set(kind, named);
  }
}

/** The name that an attribute refers to. In an included schema without a namespace, a bare name is the includer's. */
export function referenceIn({ element, document }: Definition, attribute: string): QName | undefined {
  const name = element.qnameAttribute(attribute);
  const isAdopted = name?.namespace === '' && document.root.attribute('targetNamespace') === undefined;
  return isAdopted ? { name: name.name, namespace: document.namespace } : name;
}

/** The children of a definition with one of these names. */
export function within({ element, document }: Definition, ...names: string[]): Definition[] {
  return childrenNamed(element, ...names).map((child) => ({ element: child, document }));
}

/** Definitions by the name that each refers to, as `describeName` gives it. One that refers to none is left out. */
export function byReference(
  definitions: readonly Definition[],
  referenceOf: (definition: Definition) => QName | undefined,
): Map<string, Definition[]> {
  const groups = new Map<string, Definition[]>();
  for (const definition of definitions) {
    const name = referenceOf(definition);
    if (!name) continue;
    const group = groups.get(describeName(name)) ?? [];
    group.push(definition);
    groups.set(describeName(name), group);
  }
  return groups;
}
