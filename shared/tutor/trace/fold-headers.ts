import { XmlElement } from '../../runtime/index.ts';
import { NS } from '../../runtime/xml/namespaces.ts';

const bindingsOwn: readonly string[] = [NS.addressing, NS.reliableMessaging];

function withChildren({ name, namespace, attributes, scope, uses }: XmlElement, children: XmlElement[]): XmlElement {
  return Object.assign(new XmlElement(name, namespace, children.length > 0 ? children : '…'), {
    attributes,
    scope,
    uses,
  });
}

/** A copy of an envelope without the headers that a binding adds to address and number it. Any others stay. */
export function foldHeaders(envelope: XmlElement): XmlElement {
  const header = envelope.child('Header');
  if (!header?.children.length) return envelope;
  const kept = header.children.filter(({ namespace }) => !bindingsOwn.includes(namespace));
  return withChildren(
    envelope,
    envelope.children.map((child) => (child === header ? withChildren(header, kept) : child)),
  );
}
