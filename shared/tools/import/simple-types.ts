import type { DataType } from '../../runtime/contracts/data-type.ts';
import { enumeration, flags } from '../../runtime/contracts/enums.ts';
import { anyType, decimal, long, PRIMITIVES, string, unsignedLong } from '../../runtime/contracts/primitives.ts';
import { type QName, sameName, type XmlElement } from '../../runtime/xml/element.ts';
import { NS } from '../../runtime/xml/namespaces.ts';
import { childrenNamed, search } from './children.ts';

/** XML Schema's types without a contract of their own that are not plain text, each with its nearest. */
const NEAREST = new Map<string, DataType>([
  ['anyType', anyType],
  ['integer', long],
  ['negativeInteger', long],
  ['nonPositiveInteger', long],
  ['positiveInteger', unsignedLong],
  ['nonNegativeInteger', unsignedLong],
  ['precisionDecimal', decimal],
]);

/** The runtime's type for a built-in one. Those that .NET lacks too, such as `date`, are kept as their text. */
export function builtInType(name: QName): DataType | undefined {
  const primitive = PRIMITIVES.find((type) => sameName(type, name));
  if (primitive || name.namespace !== NS.schema) return primitive;
  return NEAREST.get(name.name) ?? string;
}

/** One of the hints that WCF adds to a schema, such as `IsDictionary`. */
export function hint(element: XmlElement, name: string): XmlElement | undefined {
  const [annotation] = childrenNamed(element, 'annotation');
  const [info] = annotation ? childrenNamed(annotation, 'appinfo') : [];
  return info && search(info, `hint ${name}`, () => info.child(name, NS.serialization));
}

/** The enum that a restriction of strings spells out; undefined if it lists no values, or one that no enum can have. */
export function enumOf({ name, namespace }: QName, restriction: XmlElement, isFlags: boolean): DataType | undefined {
  const members = restriction.childrenNamed('enumeration').map((element, index): [string, number] => {
    const number = Number(hint(element, 'EnumerationValue')?.text ?? Number.NaN);
    const usual = isFlags ? 2 ** index : index;
    return [element.attribute('value') ?? '', Number.isInteger(number) ? number : usual];
  });
  if (members.length === 0 || members.some(([value]) => value === '')) return undefined;
  return (isFlags ? flags : enumeration)(name, Object.fromEntries(members), { namespace });
}
