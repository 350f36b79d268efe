import type { NamespaceScope, XmlElement } from '../../runtime/xml/element.ts';
import { type MetadataDocument, TooMuchMetadata } from '../metadata/document.ts';

const MAX_ATTRIBUTES = 256;
const LONGEST_NAME = 2048;
/** The attributes that hold a name or a namespace, which is repeated wherever its definition is used. */
const NAMING = /^(name|namespace|targetNamespace|type|ref|base|element|message|binding|transport)$/;

const FREE_STEPS = 250_000;
const STEPS_FOR_AN_ELEMENT = 16;
const MAX_STEPS = 2_000_000;

/**
 * A group, a base type or a message is written once and unfolds in each place that uses it, so a small document can
 * stand for a huge contract. This keeps the importer's work in proportion to what it was given.
 */
export class Allowance {
  readonly #limit: number;
  #steps = 0;

  /** @throws TooMuchMetadata for an element that passes a limit by itself. */
  constructor(documents: readonly MetadataDocument[]) {
    // The list grows as it is walked.
    const elements = [...new Set(documents.map(({ root }) => root))];
    const scopes = new Set<NamespaceScope | undefined>();
    for (const element of elements) {
      checkElement(element, scopes.has(element.scope) ? [] : (element.scope?.prefixes.values() ?? []));
      scopes.add(element.scope);
      if (element.name !== 'documentation') for (const child of element.children) elements.push(child);
    }
    this.#limit = Math.min(FREE_STEPS + STEPS_FOR_AN_ELEMENT * elements.length, MAX_STEPS);
  }

  /** Counts members, parts or types, again each time that they are used. */
  spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps > this.#limit) throw new TooMuchMetadata(`${this.#limit} members and types, counting each use`);
  }
}

function checkElement({ attributes, name }: XmlElement, declared: Iterable<string>): void {
  if (attributes.length > MAX_ATTRIBUTES) throw new TooMuchMetadata(`${MAX_ATTRIBUTES} attributes on an element`);
  const names = attributes.filter((one) => NAMING.test(one.name)).map(({ value }) => String(value));
  if ([name, ...declared, ...names].some(({ length }) => length > LONGEST_NAME)) {
    throw new TooMuchMetadata(`${LONGEST_NAME} characters in a name or a namespace`);
  }
}
