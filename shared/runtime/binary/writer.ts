import { UNIQUE_ID, UNIQUE_ID_PREFIX } from '../channels/unique-id.ts';
import { ANONYMOUS_ADDRESS } from '../messages/envelope.ts';
import { ByteWriter, utf8Size } from '../xml/byte-writer.ts';
import type { XmlElement } from '../xml/element.ts';
import type { XmlSink } from '../xml/sink.ts';
import { writeTree } from '../xml/tree-writer.ts';
import type { WritingDictionary } from './dictionaries.ts';
import { guidToBytes } from './guids.ts';
import { ATTRIBUTE, ELEMENT, END_ELEMENT, LETTERS, type NameCodes, TEXT, XMLNS } from './records.ts';

/** A document as binary XML. */
export function writeBinaryXml(root: XmlElement, dictionary: WritingDictionary): Buffer {
  const writer = new BinaryWriter(dictionary);
  writeTree(root, writer);
  return writer.output.finish();
}

/** Longer strings are spelt out, so that nothing we write expands past what a reader allows. */
const LONGEST_NAME = 96;
const LONGEST_URI = 192;
/** Envelope, Header, and then each header. */
const HEADER_DEPTH = 3;
const WHOLE_NUMBER = /^-?[1-9]\d{0,8}$/;
const CONSTANTS = new Map<string, number>([
  ['', TEXT.empty],
  ['0', TEXT.zero],
  ['1', TEXT.one],
  ['false', TEXT.false],
  ['true', TEXT.true],
]);

class BinaryWriter implements XmlSink {
  readonly output = new ByteWriter();
  readonly #dictionary: WritingDictionary;
  #depth = 0;
  /** Whether the open element's text will be the same in many messages, and so is worth a place in the dictionary. */
  #isRepeated = false;
  /** Where the last record starts, if it is text: that record can end its element too. */
  #lastText: number | undefined;

  constructor(dictionary: WritingDictionary) {
    this.#dictionary = dictionary;
  }

  startElement(prefix: string, name: string): void {
    this.#isRepeated = ++this.#depth === HEADER_DEPTH && (name === 'Action' || name === 'To');
    this.#lastText = undefined;
    this.#name(ELEMENT, prefix, name);
  }

  declare(prefix: string, namespace: string): void {
    const id = this.#idOf(namespace, LONGEST_URI);
    this.#codeAndPrefix(id === undefined ? XMLNS.spelt : XMLNS.id, prefix);
    this.#stringOrId(namespace, id);
  }

  attribute(prefix: string, name: string, value: string): void {
    this.#name(ATTRIBUTE, prefix, name);
    this.#value(value);
  }

  text(text: string): void {
    this.#lastText = this.output.length;
    const id = this.#isRepeated || text === ANONYMOUS_ADDRESS ? this.#idOf(text, LONGEST_URI) : undefined;
    if (id === undefined) this.#value(text);
    else this.output.byte(TEXT.dictionary).varint(id);
  }

  bytes(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.#lastText = this.output.length;
    this.#counted(TEXT.bytes8, bytes.length).bytes(bytes);
  }

  endElement(): void {
    if (this.#lastText === undefined) this.output.byte(END_ELEMENT);
    else this.output.increment(this.#lastText);
    this.#lastText = undefined;
    this.#depth--;
  }

  #name(codes: NameCodes, prefix: string, name: string): void {
    const id = this.#idOf(name, LONGEST_NAME);
    const letter = prefix.length === 1 ? prefix.charCodeAt(0) - LETTERS.charCodeAt(0) : -1;
    if (letter >= 0 && letter < LETTERS.length)
      this.output.byte((id === undefined ? codes.letterAndSpelt : codes.letterAndId) + letter);
    else this.#codeAndPrefix(id === undefined ? codes.spelt : codes.id, prefix);
    this.#stringOrId(name, id);
  }

  #codeAndPrefix(code: number, prefix: string): void {
    if (prefix === '') this.output.byte(code);
    else this.output.byte(code + 1).string(prefix);
  }

  #stringOrId(text: string, id: number | undefined): void {
    if (id === undefined) this.output.string(text);
    else this.output.varint(id);
  }

  #idOf(text: string, longest: number): number | undefined {
    return text.length > longest ? undefined : this.#dictionary.idOf(text);
  }

  /** Picks a short record that reads back as the very same text. */
  #value(text: string): void {
    const constant = text.length <= 'false'.length ? CONSTANTS.get(text) : undefined;
    if (constant) this.output.byte(constant);
    else if (text.length <= 10 && WHOLE_NUMBER.test(text)) this.#wholeNumber(Number(text));
    else if (text.length === 45 && UNIQUE_ID.test(text)) this.#uniqueId(text);
    else this.#characters(text);
  }

  #wholeNumber(value: number): void {
    if (value >= -0x80 && value < 0x80) this.output.byte(TEXT.int8).integer(value, 1);
    else if (value >= -0x8000 && value < 0x8000) this.output.byte(TEXT.int16).integer(value, 2);
    else this.output.byte(TEXT.int32).integer(value, 4);
  }

  #uniqueId(text: string): void {
    this.output.byte(TEXT.uniqueId).bytes(guidToBytes(text.slice(UNIQUE_ID_PREFIX.length)));
  }

  #characters(text: string): void {
    this.#counted(TEXT.chars8, utf8Size(text)).utf8(text);
  }

  /** Starts whichever of a record's three forms has room for the byte count. `code` is the smallest's. */
  #counted(code: number, count: number): ByteWriter {
    if (count <= 0xff) return this.output.byte(code).byte(count);
    return count <= 0xffff
      ? this.output.byte(code + 2).integer(count, 2)
      : this.output.byte(code + 4).integer(count, 4);
  }
}
