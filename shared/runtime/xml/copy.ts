import { type XmlContent, XmlElement } from './element.ts';

/** An element with the same name, attributes and prefixes, and by default the same inside. */
export function copyOf(
  element: XmlElement,
  inside: XmlContent | readonly XmlElement[] = element.children.length > 0 ? element.children : element.content,
): XmlElement {
  const copy = new XmlElement(element.name, element.namespace, inside);
  copy.attributes = element.attributes;
  copy.scope = element.scope;
  copy.uses = element.uses;
  return copy;
}

/** A copy with each child changed; or the element itself, if no child was. */
export function mapChildren(element: XmlElement, change: (child: XmlElement) => XmlElement): XmlElement {
  return withChildren(element, element.children.map(change));
}

/** A copy with each element changed, and then the children of what it became. No depth overflows the stack. */
export function mapElements(root: XmlElement, change: (element: XmlElement) => XmlElement): XmlElement {
  const ancestors: { element: XmlElement; done: XmlElement[] }[] = [];
  let open = { element: change(root), done: [] as XmlElement[] };
  for (;;) {
    const next = open.element.children[open.done.length];
    if (next) {
      ancestors.push(open);
      open = { element: change(next), done: [] };
      continue;
    }
    const finished = withChildren(open.element, open.done);
    const parent = ancestors.pop();
    if (!parent) return finished;
    parent.done.push(finished);
    open = parent;
  }
}

function withChildren(element: XmlElement, children: XmlElement[]): XmlElement {
  return children.every((child, index) => child === element.children[index]) ? element : copyOf(element, children);
}
