import { toBase64, type XmlElement } from './element.ts';
import { qualify, type XmlSink } from './sink.ts';
import { parseXml } from './text-reader.ts';
import { escapeAttribute, escapeText } from './text-writer.ts';
import { writeTree } from './tree-writer.ts';

/** A document indented for reading. A start tag wider than `width` puts each attribute on a line of its own. */
export function formatXml(xml: XmlElement | string, width = 78): string {
  const writer = new IndentingWriter(width);
  writeTree(typeof xml === 'string' ? parseXml(xml) : xml, writer);
  return writer.lines.join('\n');
}

class IndentingWriter implements XmlSink {
  readonly lines: string[] = [];
  readonly #width: number;
  #depth = 0;
  /** The element being written, until it turns out to have children or to end. */
  #tag: { name: string; attributes: string[]; text: string } | undefined;

  constructor(width: number) {
    this.#width = width;
  }

  startElement(prefix: string, name: string): void {
    if (this.#tag) this.#flush(`>${this.#tag.text}`);
    this.#tag = { name: qualify(prefix, name), attributes: [], text: '' };
    this.#depth++;
  }

  declare(prefix: string, namespace: string): void {
    this.attribute('', prefix ? `xmlns:${prefix}` : 'xmlns', namespace);
  }

  attribute(prefix: string, name: string, value: string): void {
    this.#tag?.attributes.push(`${qualify(prefix, name)}="${escapeAttribute(value)}"`);
  }

  text(text: string): void {
    if (this.#tag) this.#tag.text += escapeText(text);
  }

  bytes(bytes: Uint8Array): void {
    this.text(toBase64(bytes));
  }

  endElement(prefix: string, name: string): void {
    const endTag = `</${qualify(prefix, name)}>`;
    if (this.#tag) this.#flush(this.#tag.text ? `>${this.#tag.text}${endTag}` : '/>');
    else this.lines.push(this.#indent() + endTag);
    this.#depth--;
  }

  #flush(ending: string): void {
    if (!this.#tag) return;
    const { name, attributes } = this.#tag;
    const indent = this.#indent();
    const oneLine = `${indent}<${[name, ...attributes].join(' ')}`;
    const separator = oneLine.length < this.#width ? ' ' : `\n${indent}  `;
    this.lines.push(`${indent}<${[name, ...attributes].join(separator)}${ending}`);
    this.#tag = undefined;
  }

  #indent(): string {
    return '  '.repeat(this.#depth - 1);
  }
}
