import type { XmlElement } from '../xml/element.ts';
import { elementsOf } from '../xml/element-maker.ts';
import { NS } from '../xml/namespaces.ts';

/** The namespaces of WSDL and its extensions, by the prefixes that WCF gives them. */
export const WSDL_NS = {
  wsdl: 'http://schemas.xmlsoap.org/wsdl/',
  soap: 'http://schemas.xmlsoap.org/wsdl/soap/',
  soap12: 'http://schemas.xmlsoap.org/wsdl/soap12/',
  xs: NS.schema,
  wsaw: 'http://www.w3.org/2006/05/addressing/wsdl',
  wsa10: NS.addressing,
  wsp: 'http://schemas.xmlsoap.org/ws/2004/09/policy',
  wsu: NS.securityUtility,
  msc: 'http://schemas.microsoft.com/ws/2005/12/wsdl/contract',
} as const;

export const xs = elementsOf(WSDL_NS.xs);
export const wsdl = elementsOf(WSDL_NS.wsdl);
export const wsp = elementsOf(WSDL_NS.wsp);

/** The namespaces that an element and its descendants mention in attribute values, as in `type="q1:Person"`. */
export function mentionedNamespaces(element: XmlElement): string[] {
  const own = element.attributes.flatMap(({ value }) => (typeof value === 'string' ? [] : [value.namespace]));
  return [...own, ...element.children.flatMap(mentionedNamespaces)];
}

/** The name, or if it is taken the first of name1, name2… that is free, as WCF numbers duplicates. */
export function claimName(name: string, taken: Set<string>): string {
  let free = name;
  for (let number = 1; taken.has(free); number++) free = `${name}${number}`;
  taken.add(free);
  return free;
}
