import { type XmlContent, XmlElement } from './element.ts';

/** An element with the same name, attributes and prefixes, and by default the same inside. */
export function copyOf(
  element: XmlElement,
  inside: XmlContent | XmlElement[] = element.children.length > 0 ? element.children : element.content,
): XmlElement {
  const { name, namespace, attributes, scope, uses } = element;
  return Object.assign(new XmlElement(name, namespace, inside), { attributes, scope, uses });
}

/** A copy with each child changed; or the element itself, if no child was. */
export function mapChildren(element: XmlElement, change: (child: XmlElement) => XmlElement): XmlElement {
  const children = element.children.map(change);
  return children.every((child, index) => child === element.children[index]) ? element : copyOf(element, children);
}
