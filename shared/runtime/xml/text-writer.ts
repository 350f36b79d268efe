import { ByteWriter } from './byte-writer.ts';
import { toBase64, type XmlElement } from './element.ts';
import type { XmlSink } from './sink.ts';
import { writeTree } from './tree-writer.ts';

/** A document as compact text, the way it travels. */
export function writeXml(root: XmlElement): string {
  return encodeXml(root).toString();
}

/** That text in UTF-8. */
export function encodeXml(root: XmlElement): Buffer {
  const writer = new TextWriter();
  writeTree(root, writer);
  return writer.output.finish();
}

const OPEN = '<'.charCodeAt(0);
const CLOSE = '>'.charCodeAt(0);
const SLASH = '/'.charCodeAt(0);
const COLON = ':'.charCodeAt(0);

/** Writes straight into bytes. A string built with += would keep every piece alive, at many times its size. */
class TextWriter implements XmlSink {
  readonly output = new ByteWriter();
  #inStartTag = false;

  startElement(prefix: string, name: string): void {
    this.#closeStartTag();
    this.output.byte(OPEN);
    this.#name(prefix, name);
    this.#inStartTag = true;
  }

  declare(prefix: string, namespace: string): void {
    if (prefix) this.attribute('xmlns', prefix, namespace);
    else this.attribute('', 'xmlns', namespace);
  }

  attribute(prefix: string, name: string, value: string): void {
    this.output.utf8(' ');
    this.#name(prefix, name).utf8('="').utf8(escapeAttribute(value)).utf8('"');
  }

  text(text: string): void {
    this.#closeStartTag();
    this.output.utf8(escapeText(text));
  }

  bytes(bytes: Uint8Array): void {
    if (bytes.length > 0) this.text(toBase64(bytes));
  }

  endElement(prefix: string, name: string): void {
    if (this.#inStartTag) {
      this.output.byte(SLASH).byte(CLOSE);
    } else {
      this.output.byte(OPEN).byte(SLASH);
      this.#name(prefix, name).byte(CLOSE);
    }
    this.#inStartTag = false;
  }

  #name(prefix: string, name: string): ByteWriter {
    if (prefix) this.output.utf8(prefix).byte(COLON);
    return this.output.utf8(name);
  }

  #closeStartTag(): void {
    if (this.#inStartTag) this.output.byte(CLOSE);
    this.#inStartTag = false;
  }
}

// A parser would turn a literal carriage return into a line feed, and white space in an attribute into a space.
const UNSAFE_IN_TEXT = /[&<>]|[^\t\n -\ufffd]/g;
const UNSAFE_IN_ATTRIBUTE = /[&<>"]|[^ -\ufffd]/g;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeText(text: string): string {
  return text.search(UNSAFE_IN_TEXT) < 0 ? text : text.replace(UNSAFE_IN_TEXT, reference);
}

export function escapeAttribute(text: string): string {
  return text.search(UNSAFE_IN_ATTRIBUTE) < 0 ? text : text.replace(UNSAFE_IN_ATTRIBUTE, reference);
}

function reference(character: string): string {
  return ENTITIES[character] ?? `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`;
}
