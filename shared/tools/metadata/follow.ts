import { messageOf } from '../../runtime/errors.ts';
import {
  MAX_DOCUMENTS,
  type MetadataDocument,
  type Reference,
  referencesOf,
  satisfies,
  TooMuchMetadata,
} from './document.ts';

/** All the documents that describe a service. */
export interface Metadata {
  readonly documents: readonly MetadataDocument[];
  /** Imports that could not be followed. */
  readonly warnings: readonly string[];
}

/** Finds what a reference means. Asked twice for a document, it gives the same `root`. Throws to say why it cannot. */
export type Resolver = (
  reference: Reference,
  from: MetadataDocument,
  loaded: readonly MetadataDocument[],
) => Promise<MetadataDocument[]>;

/** Adds to the first documents all that they import, each once, so that a cycle of imports does no harm. */
export async function followImports(first: readonly MetadataDocument[], resolve: Resolver): Promise<Metadata> {
  const documents = [...first];
  const namespacesByRoot = new Map(first.map(({ root, namespace }) => [root, new Set([namespace])]));
  const failures: { reference: Reference; reason: string }[] = [];
  for (const document of documents) {
    for (const reference of referencesOf(document)) {
      try {
        for (const found of await resolve(reference, document, documents)) {
          const namespace = found.namespace || (reference.kind === 'include' ? reference.namespace : '');
          const namespaces = namespacesByRoot.get(found.root) ?? new Set<string>();
          if (namespaces.has(namespace)) continue;
          namespacesByRoot.set(found.root, namespaces.add(namespace));
          documents.push({ ...found, namespace });
          // A schema without a namespace counts again for each one that includes it.
          if (documents.length > MAX_DOCUMENTS) throw new TooMuchMetadata(`${MAX_DOCUMENTS} documents`);
        }
      } catch (error) {
        if (error instanceof TooMuchMetadata) throw error;
        failures.push({ reference, reason: messageOf(error) });
      }
    }
  }
  const warnings = failures
    .filter(({ reference }) => reference.kind === 'include' || !documents.some((one) => satisfies(one, reference)))
    .map(({ reference, reason }) => `The import of ${reference.namespace || reference.location} failed. ${reason}`);
  return { documents, warnings: [...new Set(warnings)] };
}
