import { type DataMember, type DataType, rootName } from '../contracts/data-type.ts';
import type { MessageDescription, OperationDescription } from '../contracts/description.ts';
import { reachableTypes } from '../contracts/known-types.ts';
import { anyType, PRIMITIVES } from '../contracts/primitives.ts';
import { InvalidOperationException } from '../errors.ts';
import { describeName, type QName, type XmlElement } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';
import { writeXml } from '../xml/text-writer.ts';
import { defineType, omitsDefault, serializationSchema, typed } from './schema-types.ts';
import { mentionedNamespaces, xs } from './vocabulary.ts';

/** The type by which WSDL says that a body may hold anything. */
export const ANY_BODY: QName = { name: 'MessageBody', namespace: 'http://schemas.microsoft.com/Message' };

/** The schemas of a service's operations: one for each namespace, with every type and element that can travel. */
export class SchemaSet {
  /** Top-level declarations, by namespace and then by kind and name. */
  readonly #schemas = new Map<string, Map<string, XmlElement>>();

  constructor(operations: readonly OperationDescription[]) {
    const messages = operations.flatMap(({ request, reply }) => (reply ? [request, reply] : [request]));
    for (const message of messages) this.#addMessage(message);
    for (const declaration of serializationSchema()) this.#add(NS.serialization, declaration);

    const faults = operations.flatMap((operation) => operation.faults);
    const types = reachableTypes([
      ...messages.flatMap(({ headers, parts }) => [...headers, ...parts].map(({ type }) => type)),
      ...faults.map(({ detail }) => detail),
      ...operations.flatMap(({ knownTypes }) => knownTypes.types),
    ]);
    for (const type of types) {
      const definition = defineType(type, (member, namespace) => this.#declareMember(member, namespace));
      if (definition) this.#add(type.namespace, definition);
    }
    for (const { detail, element } of faults) this.#addRoot(detail, element);
    // Every type has an element of its own name too, unless a message has taken the name.
    for (const type of [anyType, ...PRIMITIVES, ...types]) {
      const { name, namespace } = rootName(type);
      if (!this.#schemas.get(namespace)?.has(`element ${name}`)) this.#addRoot(type);
    }
  }

  get namespaces(): string[] {
    return [...this.#schemas.keys()];
  }

  /** The schema of one namespace. `locate` gives another one's URL, or undefined when all are in one document. */
  schema(namespace: string, locate: (namespace: string) => string | undefined): XmlElement {
    const declarations = [...(this.#schemas.get(namespace)?.values() ?? [])];
    const imported = [...new Set(declarations.flatMap(mentionedNamespaces))].filter(
      (other) => other !== namespace && other !== NS.schema,
    );
    const attributes = {
      attributeFormDefault: namespace === NS.serialization ? 'qualified' : undefined,
      elementFormDefault: 'qualified',
      targetNamespace: namespace || undefined,
    };
    const imports = imported.map((other) => importOf(other, locate(other)));
    const schema = xs('schema', attributes, [...imports, ...declarations]).declare('xs', NS.schema);
    if (namespace) schema.declare('tns', namespace);
    for (const declaration of declarations) this.#declarePrefixes(declaration, imported);
    return schema;
  }

  /** A namespace has the same prefix in every document, which is kind to readers and to careless tools. */
  prefixOf(namespace: string): string {
    return `q${this.namespaces.indexOf(namespace)}`;
  }

  /** WCF declares an imported namespace on each element that mentions it, and some tools look nowhere else. */
  #declarePrefixes(element: XmlElement, imported: readonly string[]): void {
    for (const { value } of element.attributes) {
      const namespace = typeof value === 'string' ? '' : value.namespace;
      if (namespace && imported.includes(namespace)) element.declare(this.prefixOf(namespace), namespace);
    }
    for (const child of element.children) this.#declarePrefixes(child, imported);
  }

  #addMessage({ style, wrapper, headers, parts }: MessageDescription): void {
    if (style === 'untyped') {
      const anything = xs('any', {
        minOccurs: '0',
        maxOccurs: 'unbounded',
        namespace: '##any',
        processContents: 'lax',
      });
      this.#add(ANY_BODY.namespace, xs('complexType', { name: ANY_BODY.name }, [xs('sequence', {}, [anything])]));
    }
    if (wrapper) {
      const sequence = xs(
        'sequence',
        {},
        parts.map((part) => this.#declareMember(part, wrapper.namespace)),
      );
      this.#add(wrapper.namespace, xs('element', { name: wrapper.name }, [xs('complexType', {}, [sequence])]));
    }
    for (const member of wrapper ? headers : [...headers, ...parts]) this.#addGlobal(member);
  }

  #declareMember(member: DataMember, schemaNamespace: string): XmlElement {
    const { name, namespace, isRequired, emitDefaultValue, isRepeated } = member;
    const type = isRepeated && member.type.kind === 'array' ? member.type.item : member.type;
    const occurs = { minOccurs: isRequired ? undefined : '0', maxOccurs: isRepeated ? 'unbounded' : undefined };
    const hints = [!emitDefaultValue && omitsDefault()];
    if (namespace === schemaNamespace) return xs('element', { ...occurs, name, ...typed(type) }, hints);
    if (namespace === '') return xs('element', { ...occurs, form: 'unqualified', name, ...typed(type) }, hints);
    this.#addGlobal({ ...member, type });
    return xs('element', { ...occurs, ref: { name, namespace } }, hints);
  }

  #addGlobal({ name, namespace, type }: DataMember): void {
    this.#add(namespace, xs('element', { name, ...typed(type) }));
  }

  #addRoot(type: DataType, { name, namespace } = rootName(type)): void {
    this.#add(namespace, xs('element', { name, ...typed(type), nillable: 'true' }));
  }

  #add(namespace: string, declaration: XmlElement): void {
    const schema = this.#schemas.get(namespace) ?? new Map<string, XmlElement>();
    this.#schemas.set(namespace, schema);
    const name = declaration.attribute('name') ?? '';
    const kind = declaration.name.endsWith('Type') ? 'type' : declaration.name;
    const earlier = schema.get(`${kind} ${name}`);
    schema.set(
      `${kind} ${name}`,
      earlier ? merge(earlier, declaration, `${kind}s are both ${describeName({ name, namespace })}`) : declaration,
    );
  }
}

export function importOf(namespace: string, schemaLocation: string | undefined): XmlElement {
  return xs('import', { schemaLocation, namespace: namespace || undefined });
}

/** `array(string)` and `array(nullable(string))` have one name, so the schema gets the one that allows more. */
function merge(earlier: XmlElement, later: XmlElement, clash: string): XmlElement {
  const [first, second] = [writeXml(earlier), writeXml(later)];
  const shape = (xml: string): string => xml.replaceAll(' nillable="true"', '');
  if (shape(first) === shape(second)) return second.length > first.length ? later : earlier;
  throw new InvalidOperationException(
    `The WSDL cannot be written: two different ${clash}. Give one of them another name or namespace.`,
  );
}
