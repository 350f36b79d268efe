import { messageOf } from '../../runtime/errors.ts';
import { WSDL_NS } from '../../runtime/metadata/vocabulary.ts';
import { describeName, type XmlElement } from '../../runtime/xml/element.ts';
import { decodeXmlFile, pastedTextError } from '../../runtime/xml/file-text.ts';
import { NS } from '../../runtime/xml/namespaces.ts';
import { parseXml } from '../../runtime/xml/text-reader.ts';
import { ToolError } from '../tool-error.ts';

const WSDL = WSDL_NS.wsdl;

/** How much metadata one service may have. */
export const MAX_BYTES = 32 * 1024 * 1024;
export const MAX_DOCUMENTS = 500;

/** A WSDL or a schema. */
export interface MetadataDocument {
  readonly root: XmlElement;
  /** The path or URL that it was read from. */
  readonly location: string;
  /** Its target namespace. An included schema that has none takes its includer's. */
  readonly namespace: string;
}

/** One document's request for another. */
export interface Reference {
  readonly kind: 'wsdl' | 'import' | 'include';
  readonly namespace: string;
  readonly location: string | undefined;
}

export const isWsdl = (root: XmlElement): boolean => root.is('definitions', WSDL);
export const isSchema = (root: XmlElement): boolean => root.is('schema', NS.schema);

export function documentOf(root: XmlElement, location: string): MetadataDocument {
  return { root, location, namespace: root.attribute('targetNamespace')?.trim() ?? '' };
}

/** Reads a WSDL or a schema in any encoding. A DTD is refused, so no entity is ever fetched. */
export function parseDocument(bytes: Uint8Array, location: string): MetadataDocument {
  const root = parseRoot(bytes, location);
  if (isWsdl(root) || isSchema(root)) return documentOf(root, location);
  const found = root.is('description', 'http://www.w3.org/ns/wsdl') ? 'WSDL 2.0' : describeName(root);
  throw new ToolError(`${location} is not WSDL 1.1 or a schema: it holds ${found}.`, 'Give the WSDL of a service.');
}

function parseRoot(bytes: Uint8Array, location: string): XmlElement {
  let text = '';
  try {
    text = decodeXmlFile(bytes);
    return parseXml(text.trimStart());
  } catch (error) {
    const reason = messageOf(pastedTextError(text) ?? error);
    throw new ToolError(`${location} cannot be read. ${reason}`, 'Mend it, or get a new copy of the WSDL.');
  }
}

/** The document itself if it is a schema, else the schemas inside it. */
export function schemasIn(document: MetadataDocument): MetadataDocument[] {
  if (isSchema(document.root)) return [document];
  const inline = document.root.childrenNamed('types').flatMap(({ children }) => children.filter(isSchema));
  return inline.map((schema) => documentOf(schema, document.location));
}

/** Everybody knows these, so they are never looked for. */
const WELL_KNOWN: readonly string[] = [
  ...[NS.xml, NS.schema, NS.soap11, WSDL],
  ...['http://schemas.xmlsoap.org/soap/encoding/', 'http://www.w3.org/2005/05/xmlmime'],
];

export function referencesOf(document: MetadataDocument): Reference[] {
  const reference = (kind: Reference['kind'], element: XmlElement, namespace = ''): Reference => ({
    kind,
    namespace: element.attribute('namespace')?.trim() ?? namespace,
    location: (element.attribute('location') ?? element.attribute('schemaLocation'))?.trim() || undefined,
  });
  return [
    ...document.root.childrenNamed('import', WSDL).map((element) => reference('wsdl', element)),
    ...schemasIn(document).flatMap(({ root, namespace }) => [
      ...root.childrenNamed('import').map((element) => reference('import', element)),
      ...root.childrenNamed('include').map((element) => reference('include', element, namespace)),
    ]),
  ].filter(({ namespace }) => !WELL_KNOWN.includes(namespace));
}

const schemaNamespaces = new WeakMap<MetadataDocument, ReadonlySet<string>>();

/** Whether a document has the definitions that a reference asks for. Every import asks every document. */
export function satisfies(document: MetadataDocument, { kind, namespace }: Reference): boolean {
  if (kind === 'wsdl') return document.namespace === namespace && isWsdl(document.root);
  const namespaces = schemaNamespaces.get(document) ?? new Set(schemasIn(document).map((one) => one.namespace));
  schemaNamespaces.set(document, namespaces);
  return namespaces.has(namespace);
}

export class TooMuchMetadata extends ToolError {
  constructor(limit: string) {
    super(`The metadata passes the limit of ${limit}.`, 'Give only the documents of one service.');
  }
}

/** Counts what has been read, and refuses to go past the limits. */
export class Budget {
  #bytes = 0;
  #documents = 0;

  addBytes(count: number): void {
    this.#bytes += count;
    if (this.#bytes > MAX_BYTES) throw new TooMuchMetadata(`${MAX_BYTES / 1024 / 1024} MB`);
  }

  addDocument(): void {
    if (++this.#documents > MAX_DOCUMENTS) throw new TooMuchMetadata(`${MAX_DOCUMENTS} documents`);
  }
}
