import { toBase64, type XmlElement } from './element.ts';
import { qualify, type XmlSink } from './sink.ts';
import { writeTree } from './tree-writer.ts';

/** A document as compact text, the way it travels. */
export function writeXml(root: XmlElement): string {
  return encodeXml(root).toString();
}

/** That text in UTF-8. */
export function encodeXml(root: XmlElement): Buffer {
  const writer = new TextWriter();
  writeTree(root, writer);
  return writer.finish();
}

/** A string built with += keeps every piece alive, at many times its size, so it becomes bytes at this length. */
const CHUNK_LENGTH = 8192;

class TextWriter implements XmlSink {
  readonly #chunks: Buffer[] = [];
  #output = '';
  #inStartTag = false;

  startElement(prefix: string, name: string): void {
    this.#output += `${this.#inStartTag ? '><' : '<'}${qualify(prefix, name)}`;
    this.#inStartTag = true;
  }

  declare(prefix: string, namespace: string): void {
    this.#output += ` ${prefix ? `xmlns:${prefix}` : 'xmlns'}="${escapeAttribute(namespace)}"`;
  }

  attribute(prefix: string, name: string, value: string): void {
    this.#output += ` ${qualify(prefix, name)}="${escapeAttribute(value)}"`;
  }

  text(text: string): void {
    this.#output += this.#inStartTag ? `>${escapeText(text)}` : escapeText(text);
    this.#inStartTag = false;
  }

  bytes(bytes: Uint8Array): void {
    if (bytes.length > 0) this.text(toBase64(bytes));
  }

  endElement(prefix: string, name: string): void {
    this.#output += this.#inStartTag ? '/>' : `</${qualify(prefix, name)}>`;
    this.#inStartTag = false;
    if (this.#output.length < CHUNK_LENGTH) return;
    this.#chunks.push(Buffer.from(this.#output));
    this.#output = '';
  }

  finish(): Buffer {
    const last = Buffer.from(this.#output);
    return this.#chunks.length === 0 ? last : Buffer.concat([...this.#chunks, last]);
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
