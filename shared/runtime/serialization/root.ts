import { type DataMember, type DataType, rootName } from '../contracts/data-type.ts';
import { KnownTypeSet } from '../contracts/known-types.ts';
import { SerializationException } from '../errors.ts';
import { describeName, type QName, sameName, type XmlElement } from '../xml/element.ts';
import { parseXml } from '../xml/text-reader.ts';
import { writeXml } from '../xml/text-writer.ts';
import { readParts } from './deserializer.ts';
import { writeParts } from './serializer.ts';

export interface RootOptions {
  /** The element's name, when it is not the type's. */
  root?: QName;
  knownTypes?: readonly DataType[] | KnownTypeSet;
}

/** A value as an element of its own. */
export function toElement<T>(type: DataType<T>, value: NoInfer<T>, options: RootOptions = {}): XmlElement {
  const part = rootPart(type, options);
  return writeParts([part], { [part.key]: value }, knownFor(type, options))[0] as XmlElement;
}

export function fromElement<T>(type: DataType<T>, element: XmlElement, options: RootOptions = {}): T {
  const part = rootPart(type, options);
  if (!sameName(part, element)) {
    throw new SerializationException(`Expected the element ${describeName(part)}, but got ${describeName(element)}.`);
  }
  return readParts([part], [element], knownFor(type, options))[part.key] as T;
}

/** A value as an XML document, as `DataContractSerializer.WriteObject` writes it. */
export function serialize<T>(type: DataType<T>, value: NoInfer<T>, options?: RootOptions): string {
  return writeXml(toElement(type, value, options));
}

/** The value in an XML document, as `DataContractSerializer.ReadObject` reads it. */
export function deserialize<T>(type: DataType<T>, xml: string, options?: RootOptions): T {
  return fromElement(type, parseXml(xml), options);
}

function rootPart(type: DataType, { root = rootName(type) }: RootOptions): DataMember {
  const { name, namespace } = root;
  return { key: type.name, name, namespace, type, order: undefined, isRequired: true, emitDefaultValue: true };
}

/** The known types of a value that stands alone. */
export function knownFor(type: DataType, { knownTypes = [] }: RootOptions): KnownTypeSet {
  return knownTypes instanceof KnownTypeSet ? knownTypes : new KnownTypeSet([type], () => knownTypes);
}
