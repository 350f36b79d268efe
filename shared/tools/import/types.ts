import { array, dictionary, nullable } from '../../runtime/contracts/collections.ts';
import { dataContract, dateTimeOffset } from '../../runtime/contracts/data-contract.ts';
import { type DataContract, type DataType, expectXmlName } from '../../runtime/contracts/data-type.ts';
import type { Shape } from '../../runtime/contracts/members.ts';
import { anyType, string } from '../../runtime/contracts/primitives.ts';
import { capitalized } from '../../runtime/wording.ts';
import { describeName, type QName, sameName } from '../../runtime/xml/element.ts';
import { NS } from '../../runtime/xml/namespaces.ts';
import { nameOf } from './children.ts';
import { type Content, contentOf, type Particle } from './content.ts';
import {
  byReference,
  type Definition,
  type Definitions,
  isSet,
  qnameOf,
  referenceIn,
  Unsupported,
  within,
} from './definitions.ts';
import { type Field, memberShape } from './fields.ts';
import { Circular, Nesting } from './nesting.ts';
import { builtInType, enumOf, hint } from './simple-types.ts';
import type { Warnings } from './warnings.ts';

/** Turns a schema's types into the runtime's, each once, and only those that are asked for. */
export class TypeImporter {
  readonly #definitions: Definitions;
  readonly #warnings: Warnings;
  /** WCF's schemas say exactly what may be null. In others, an optional element is the only way to say so. */
  readonly #isFromWcf: boolean;
  readonly #nesting = new Nesting();
  readonly #unfinished: (() => void)[] = [];
  readonly #extensions: Map<string, Definition[]>;

  constructor(definitions: Definitions, warnings: Warnings) {
    this.#definitions = definitions;
    this.#warnings = warnings;
    this.#isFromWcf = definitions.schemas.some(({ namespace }) => namespace === NS.serialization);
    this.#extensions = byReference(definitions.all('type'), extendedBy);
  }

  named(name: QName): DataType {
    if (sameName(name, dateTimeOffset)) return dateTimeOffset;
    return builtInType(name) ?? this.#once(this.#definitions.get('type', name), name);
  }

  /** An element declaration, or a reference to one. `owner` lends its name to a type that has none. */
  field(particle: Definition & Partial<Particle>, owner = ''): Field {
    const reference = referenceIn(particle, 'ref');
    const declaration = reference ? this.#definitions.get('element', reference) : particle;
    const { element, document } = declaration;
    const name = expectXmlName(nameOf(element), 'An element');
    const isGlobal = this.#definitions.find('element', qnameOf(declaration))?.element === element;
    const form = element.attribute('form') ?? document.root.attribute('elementFormDefault');
    const type = this.#typeOf(declaration, isGlobal ? name : owner + capitalized(name));

    const isNillable = isSet(element, 'nillable');
    // .NET's XmlSerializer, which has no nil for most things, gives itself away by spelling out maxOccurs="1".
    const isExact = this.#isFromWcf && particle.element.attribute('maxOccurs') !== '1';
    const isNullByAbsence = particle.isAlternative || (particle.isOptional && !isNillable && !isExact);
    const omitsDefault = hint(particle.element, 'DefaultValue')?.attribute('EmitDefaultValue') === 'false';
    return {
      name,
      namespace: isGlobal || form === 'qualified' ? document.namespace : '',
      type: (isNillable || isNullByAbsence) && type !== anyType ? nullable(type) : type,
      isRequired: particle.isOptional === false,
      emitDefaultValue: !isNullByAbsence && !omitsDefault,
    };
  }

  /** The fields of a type. One that cannot be imported is left out with a warning, or thrown if all are needed. */
  fields({ particles, extras }: Content, owner: string, { needsAll = false } = {}): Field[] {
    for (const extra of extras) this.#warnings.add(`${owner} is without ${extra}: a contract has only named elements.`);
    const seen = new Set<string>();
    return particles.flatMap((particle) => {
      const name = particle.element.attribute('ref') ?? nameOf(particle.element);
      const read = (): Field => (particle.isRepeated ? this.#repeated(particle, owner) : this.field(particle, owner));
      const field = needsAll ? read() : this.#warnings.attempt(`The member ${owner}.${name}`, read);
      if (!field || seen.has(describeName(field))) return [];
      seen.add(describeName(field));
      return [field];
    });
  }

  /** The complex type of a top-level element, if it has one. */
  complexTypeOf(element: Definition): Definition | undefined {
    const name = referenceIn(element, 'type');
    const type = name ? this.#definitions.find('type', name) : within(element, 'complexType')[0];
    return type?.element.name === 'complexType' ? type : undefined;
  }

  /** A type under another name: a fault's detail is known by the name of its element. */
  renamed(type: Definition, name: QName): DataType {
    return this.#complexType(type, name);
  }

  /** Imports the members and subtypes of every contract so far. That waits until now so that types can form cycles. */
  finish(): void {
    for (const work of this.#unfinished) work();
    this.#unfinished.length = 0;
  }

  #typeOf(element: Definition, name: string): DataType {
    const named = referenceIn(element, 'type');
    if (named) return this.named(named);
    const [inline] = within(element, 'complexType', 'simpleType');
    return inline ? this.#once(inline, { name, namespace: element.document.namespace }) : anyType;
  }

  #once(definition: Definition, name: QName): DataType {
    const { element } = definition;
    return this.#nesting.once(element, name.name, () =>
      element.name === 'simpleType' ? this.#simpleType(definition, name) : this.#complexType(definition, name),
    );
  }

  /** An enum, flags, or the type that is restricted. Facets are left for the service to check. */
  #simpleType(definition: Definition, name: QName): DataType {
    const listed = definition.element.child('list')?.child('simpleType')?.child('restriction');
    if (listed) return enumOf(name, listed, true) ?? string;
    const [restriction] = within(definition, 'restriction');
    const baseName = restriction && referenceIn(restriction, 'base');
    if (!baseName) return string;
    const base = this.named(baseName);
    return (base === string ? enumOf(name, restriction.element, false) : undefined) ?? base;
  }

  #complexType(definition: Definition, name: QName): DataType {
    const content = contentOf(definition, this.#definitions);
    const [first, second] = content.particles;
    if (content.text) {
      this.fields(content, name.name);
      return this.named(referenceIn(content.text, 'base') ?? string);
    }
    // Only a record can derive, be derived from, or be referred to.
    const needsRecord = content.extension || content.isReference || this.#extensions.has(describeName(name));
    if (!first?.isRepeated || second || needsRecord) return this.#record(definition, name, content);
    this.fields({ ...content, particles: [] }, name.name);
    const isDictionary = hint(definition.element, 'IsDictionary')?.text.trim() === 'true';
    try {
      return isDictionary ? this.#dictionary(first, name) : this.#list(first, name);
    } catch (error) {
      // A list cannot hold itself, but a record with one repeated member can, and it has the same XML.
      if (error instanceof Circular) return this.#record(definition, name, content);
      throw error;
    }
  }

  #item(particle: Particle, owner: string): Field {
    return this.field({ ...particle, isOptional: false, isAlternative: false }, owner);
  }

  #repeated(particle: Particle, owner: string): Field {
    const item = this.#item(particle, owner);
    return { ...item, type: array(item.type), isRequired: false, isRepeated: true };
  }

  #list(particle: Particle, { name }: QName): DataType {
    const item = this.#item(particle, name);
    return array(item.type, { name, namespace: item.namespace, itemName: item.name });
  }

  #dictionary(particle: Particle, name: QName): DataType {
    const pair = this.complexTypeOf(particle);
    const [key, value] = pair ? this.fields(contentOf(pair, this.#definitions), name.name) : [];
    if (!key || !value) throw new Unsupported(`the dictionary ${name.name} lacks a key or a value`);
    const names = { ...name, itemName: nameOf(particle.element), keyName: key.name, valueName: value.name };
    return dictionary(key.type.kind === 'nullable' ? key.type.inner : key.type, value.type, names);
  }

  #record(definition: Definition, { name, namespace }: QName, content: Content): DataContract {
    const base = this.#baseOf(content);
    this.#nesting.expectRoomOn(base);
    const isReference = base?.isReference ?? content.isReference;
    const isValueType = hint(definition.element, 'IsValueType')?.text.trim() === 'true';
    let shape: Shape = {};
    const knownTypes = (): DataContract[] => contract.derived;
    const contract: DataContract = dataContract(name, () => shape, {
      namespace,
      base,
      isReference,
      isValueType,
      knownTypes,
    });
    this.#unfinished.push(() => {
      const inherited = base?.members ?? [];
      this.#definitions.allowance.spend(inherited.length);
      const inheritedNames = new Set(inherited.map(describeName));
      const fields = this.fields(content, name)
        .filter((field) => this.#isNew(field, inheritedNames, name))
        .map((field) => ({ ...field, isRequired: field.isRequired && !isReference }));
      shape = memberShape(fields, new Set(inherited.map(({ key }) => key)));
      for (const subtype of this.#extensions.get(describeName(contract)) ?? []) {
        this.#warnings.attempt(`The type ${nameOf(subtype.element)}`, () => this.named(qnameOf(subtype)));
      }
    });
    return contract;
  }

  #isNew(field: Field, inherited: ReadonlySet<string>, owner: string): boolean {
    const isNew = !inherited.has(describeName(field));
    if (!isNew) this.#warnings.add(`The member ${owner}.${field.name} is left out: its base has one of that name.`);
    return isNew;
  }

  #baseOf({ extension }: Content): DataContract | undefined {
    const base = extension && this.named(referenceIn(extension, 'base') ?? anyType);
    if (base === undefined || base.kind === 'any') return undefined;
    if (base.kind !== 'contract') throw new Unsupported(`it derives from ${base.name}, which is not a record`);
    return base;
  }
}

function extendedBy(type: Definition): QName | undefined {
  const [extension] = within(type, 'complexContent').flatMap((content) => within(content, 'extension'));
  return extension && referenceIn(extension, 'base');
}
