import { WSDL_NS } from '../../runtime/metadata/vocabulary.ts';
import type { XmlElement } from '../../runtime/xml/element.ts';
import { search } from './children.ts';

/** The namespaces of WSDL's two SOAP extensions, by the version of SOAP. */
export const SOAP_VERSIONS: ReadonlyMap<string, '1.1' | '1.2'> = new Map([
  [WSDL_NS.soap, '1.1'],
  [WSDL_NS.soap12, '1.2'],
]);

/** Children such as `soap:body`, of either version. */
export function soapChildren(parent: XmlElement | undefined, name: string): readonly XmlElement[] {
  const isWanted = (child: XmlElement): boolean => child.name === name && SOAP_VERSIONS.has(child.namespace);
  return parent ? search(parent, `soap:${name}`, (children) => children.filter(isWanted)) : [];
}
