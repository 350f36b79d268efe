import type { DataContract, DataMember, DataType, EnumType } from '../contracts/data-type.ts';
import { XmlElement } from '../xml/element.ts';
import { type Attributes, type Children, elementsOf } from '../xml/element-maker.ts';
import { NS } from '../xml/namespaces.ts';
import { xs } from './vocabulary.ts';

// Each kind of type as XML Schema. What XML Schema cannot say goes into hints that WCF's tools read.

const hint = elementsOf(NS.serialization);
const builtIn = (name: string): Attributes => ({ base: { name, namespace: NS.schema } });

/** Declares a member in the schema of `namespace`. One from another namespace is a reference to a global element. */
export type DeclareMember = (member: DataMember, namespace: string) => XmlElement;

/** The definition of a named type; undefined for those that XML Schema or WCF's own schema already has. */
export function defineType(type: DataType, declareMember: DeclareMember): XmlElement | undefined {
  const { name, namespace } = type;
  switch (type.kind) {
    case 'enum':
      return defineEnum(type);
    case 'contract':
      return defineContract(type, declareMember);
    case 'array':
      return xs('complexType', { name }, [listOf({ name: type.itemName, ...typed(type.item) })]);
    case 'dictionary': {
      const pair = xs(
        'sequence',
        {},
        type.entry.members.map((member) => declareMember(member, namespace)),
      );
      const entries = listOf({ name: type.entry.name }, [xs('complexType', {}, [pair])]);
      return xs('complexType', { name }, [
        annotation(new XmlElement('IsDictionary', NS.serialization, 'true')),
        entries,
      ]);
    }
    default:
      return undefined;
  }
}

/** The attributes that give an element its type. Only a type that admits null is nillable. */
export function typed(type: DataType): Attributes {
  const { name, namespace, kind } = type;
  return { nillable: kind === 'nullable' || kind === 'any' ? 'true' : undefined, type: { name, namespace } };
}

export function omitsDefault(): XmlElement {
  return annotation(hint('DefaultValue', { EmitDefaultValue: 'false' }));
}

/** The schema of WCF's own namespace: three primitives that XML Schema lacks, and the attributes of references. */
export function serializationSchema(): XmlElement[] {
  const restricted = (name: string, base: string, pattern?: string): XmlElement =>
    xs('simpleType', { name }, [
      xs('restriction', builtIn(base), [pattern !== undefined && xs('pattern', { value: pattern })]),
    ]);
  const hex = (count: number): string => `[\\da-fA-F]{${count}}`;
  return [
    restricted('char', 'int'),
    restricted('duration', 'duration', '\\-?P(\\d*D)?(T(\\d*H)?(\\d*M)?(\\d*(\\.\\d*)?S)?)?'),
    restricted('guid', 'string', [8, 4, 4, 4, 12].map(hex).join('-')),
    xs('attribute', { name: 'Id', type: { name: 'ID', namespace: NS.schema } }),
    xs('attribute', { name: 'Ref', type: { name: 'IDREF', namespace: NS.schema } }),
  ];
}

function defineContract(contract: DataContract, declareMember: DeclareMember): XmlElement {
  const { name, namespace, base, isReference, isValueType } = contract;
  const own = contract.members.slice(base?.members.length ?? 0);
  const sequence = xs(
    'sequence',
    {},
    own.map((member) => declareMember(member, namespace)),
  );
  if (base) {
    const extension = xs('extension', { base: { name: base.name, namespace: base.namespace } }, [sequence]);
    return xs('complexType', { name }, [xs('complexContent', { mixed: 'false' }, [extension])]);
  }
  const references = (isReference ? ['Id', 'Ref'] : []).map((attribute) =>
    xs('attribute', { ref: { name: attribute, namespace: NS.serialization } }),
  );
  const isStruct = isValueType && annotation(new XmlElement('IsValueType', NS.serialization, 'true'));
  return xs('complexType', { name }, [isStruct, sequence, ...references]);
}

function defineEnum({ name, values, isFlags }: EnumType): XmlElement {
  const members = [...values].map(([value, number], index) => {
    const isUsual = number === (isFlags ? 2 ** index : index);
    const numbered =
      !isUsual && annotation(new XmlElement('EnumerationValue', NS.serialization, String(BigInt(number))));
    return xs('enumeration', { value }, [numbered]);
  });
  const choice = xs('restriction', builtIn('string'), members);
  return xs('simpleType', { name }, [isFlags ? xs('list', {}, [xs('simpleType', {}, [choice])]) : choice]);
}

function listOf(item: Attributes, children?: Children): XmlElement {
  return xs('sequence', {}, [xs('element', { minOccurs: '0', maxOccurs: 'unbounded', ...item }, children)]);
}

function annotation(content: XmlElement): XmlElement {
  return xs('annotation', {}, [xs('appinfo', {}, [content])]);
}
