/**
 * XML as a series of events: the one interface between documents and their encodings. Each reader (text, binary)
 * sends events to an `XmlTreeBuilder`, and `writeTree` sends events to each writer.
 *
 * An element's declarations and attributes come directly after its start. No prefix is the prefix `''`.
 */
export interface XmlSink {
  startElement(prefix: string, name: string): void;
  declare(prefix: string, namespace: string): void;
  attribute(prefix: string, name: string, value: string): void;
  text(text: string): void;
  bytes(bytes: Uint8Array): void;
  endElement(prefix: string, name: string): void;
}

/** A name as text XML writes it. */
export function qualify(prefix: string, name: string): string {
  return prefix ? `${prefix}:${name}` : name;
}
