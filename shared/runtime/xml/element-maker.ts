import { type QName, XmlElement } from './element.ts';

/** An attribute whose value is undefined is left out. */
export type Attributes = Readonly<Record<string, string | number | boolean | QName | undefined>>;
/** So is a child that is undefined or false. */
export type Children = readonly (XmlElement | undefined | false)[];
export type ElementMaker = (name: string, attributes?: Attributes, inside?: string | Children) => XmlElement;

/** A short way to write the elements of one namespace. */
export function elementsOf(namespace: string): ElementMaker {
  return (name, attributes = {}, inside = '') => {
    const content = typeof inside === 'string' ? inside : inside.filter((child) => child instanceof XmlElement);
    const element = new XmlElement(name, namespace, content);
    for (const [key, value] of Object.entries(attributes)) {
      if (value !== undefined) element.setAttribute(key, typeof value === 'object' ? value : String(value));
    }
    return element;
  };
}
