import type { XmlElement } from '../../runtime/xml/element.ts';

/** Up to this many children are searched sooner than an answer is looked up. */
const FEW = 16;
const answers = new WeakMap<XmlElement, Map<string, unknown>>();

/** Asks a question about an element's children. One with many is searched once, however many others refer to it. */
export function search<T>(parent: XmlElement, question: string, answer: (children: readonly XmlElement[]) => T): T {
  if (parent.children.length <= FEW) return answer(parent.children);
  const known = answers.get(parent) ?? new Map<string, unknown>();
  if (!known.has(question)) answers.set(parent, known.set(question, answer(parent.children)));
  return known.get(question) as T;
}

/** The children in the parent's own namespace that have one of these names. */
export function childrenNamed(parent: XmlElement, ...names: string[]): readonly XmlElement[] {
  return search(parent, names.join(' '), (children) =>
    children.filter(({ name, namespace }) => namespace === parent.namespace && names.includes(name)),
  );
}

/** The first such child whose `name` attribute is the one wanted. */
export function childCalled(parent: XmlElement, kind: string, wanted: string): XmlElement | undefined {
  const byName = (): Map<string, XmlElement> =>
    new Map(
      childrenNamed(parent, kind)
        .map((child) => [nameOf(child), child] as const)
        .reverse(),
    );
  return search(parent, `${kind} by name`, byName).get(wanted);
}

export const nameOf = (element: XmlElement): string => element.attribute('name')?.trim() ?? '';
