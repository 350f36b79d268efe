import { nullable } from '../../runtime/contracts/collections.ts';
import { type DataType, rootName, withoutNull } from '../../runtime/contracts/data-type.ts';
import type { FaultContract } from '../../runtime/contracts/operation.ts';
import { ANY_BODY } from '../../runtime/metadata/schema-set.ts';
import { type QName, sameName, type XmlElement } from '../../runtime/xml/element.ts';
import { childCalled, nameOf } from './children.ts';
import { contentOf } from './content.ts';
import { type Definition, type Definitions, qnameOf, referenceIn, Unsupported, within } from './definitions.ts';
import type { Field } from './fields.ts';
import { soapChildren } from './soap.ts';
import type { TypeImporter } from './types.ts';

/** A message as it travels. */
export interface Layout {
  readonly name: string;
  readonly isUntyped: boolean;
  readonly wrapper: QName | undefined;
  readonly headers: readonly Field[];
  readonly parts: readonly Field[];
}

/** Works out how messages are laid out, from a `wsdl:message` and what the binding says of it. */
export class MessageImporter {
  readonly #definitions: Definitions;
  readonly #types: TypeImporter;
  readonly #details = new Map<XmlElement, DataType>();

  constructor(definitions: Definitions, types: TypeImporter) {
    this.#definitions = definitions;
    this.#types = types;
  }

  /** `use` is a port type's input or output and `bound` the binding's. In the rpc style, `rpcName` names the wrapper. */
  layout(use: Definition, bound: XmlElement | undefined, rpcName: string | undefined): Layout {
    const message = this.#definitions.get('message', referenceIn(use, 'message'));
    const [body] = soapChildren(bound, 'body');
    if (body?.attribute('use') === 'encoded') {
      throw new Unsupported(`it uses ${rpcName ? 'rpc' : 'document'}/encoded, and only literal messages are supported`);
    }
    const headerParts = soapChildren(bound, 'header').map((header) => this.#headerPart(header));
    const listed = body?.attribute('parts')?.split(/\s+/);
    const inBody = listed && new Set(listed);
    const inHeader = new Set(headerParts.map(({ element }) => element));
    const all = within(message, 'part');
    this.#definitions.allowance.spend(all.length + headerParts.length + (listed?.length ?? 0));
    const parts = all.filter(({ element }) => (inBody?.has(nameOf(element)) ?? true) && !inHeader.has(element));

    const headers = headerParts.map((part) => this.#header(part));
    const layout = { name: nameOf(message.element), isUntyped: false, wrapper: undefined, headers };
    if (parts.some((part) => sameName(referenceIn(part, 'type') ?? qnameOf(part), ANY_BODY))) {
      return { ...layout, isUntyped: true, parts: [] };
    }
    const unwrapped = !rpcName && parts.length === 1 && parts[0] && this.#unwrap(parts[0]);
    if (unwrapped) return { ...layout, ...unwrapped };
    const namespace = body?.attribute('namespace') ?? use.document.namespace;
    const wrapper = rpcName ? { name: rpcName, namespace } : undefined;
    return { ...layout, wrapper, parts: parts.map((part) => this.#part(part)) };
  }

  /** A fault's detail. A record takes its element's name, so that `isFault` can tell two faults of one type apart. */
  detail(fault: Definition): FaultContract {
    const [part] = within(this.#definitions.get('message', referenceIn(fault, 'message')), 'part');
    const element = this.#definitions.get('element', part && referenceIn(part, 'element'));
    const type = this.#details.get(element.element) ?? withoutNull(this.#types.field(element).type);
    if (sameName(rootName(type), qnameOf(element))) return { detail: type };
    const complexType = this.#types.complexTypeOf(element);
    if (!complexType) return { detail: type, ...qnameOf(element) };
    const renamed = this.#types.renamed(complexType, qnameOf(element));
    this.#details.set(element.element, renamed);
    return { detail: renamed };
  }

  #headerPart(header: XmlElement): Definition {
    const { element, document } = this.#definitions.get('message', header.qnameAttribute('message'));
    const part = childCalled(element, 'part', header.attribute('part') ?? '');
    if (!part) throw new Unsupported(`the header ${header.attribute('part')} is not defined`);
    return { element: part, document };
  }

  /** Any header may be absent, and a record has no empty value to stand for that. */
  #header(part: Definition): Field {
    const field = this.#part(part);
    return field.type.kind === 'contract' ? { ...field, type: nullable(field.type), emitDefaultValue: false } : field;
  }

  #part(part: Definition): Field {
    const typeName = referenceIn(part, 'type');
    if (!typeName) return this.#types.field(this.#definitions.get('element', referenceIn(part, 'element')));
    const type = this.#types.named(typeName);
    return { name: nameOf(part.element), namespace: '', type, isRequired: false, emitDefaultValue: true };
  }

  /** The fields inside a part that is only a wrapper around them. */
  #unwrap(part: Definition): Pick<Layout, 'wrapper' | 'parts'> | undefined {
    const name = referenceIn(part, 'element');
    const element = name && this.#definitions.get('element', name);
    const type = element && this.#types.complexTypeOf(element);
    if (!type || (nameOf(type.element) && nameOf(part.element) !== 'parameters')) return undefined;
    const content = contentOf(type, this.#definitions);
    if (content.extension || content.text) return undefined;
    return { wrapper: name, parts: this.#types.fields(content, name.name, { needsAll: true }) };
  }
}
