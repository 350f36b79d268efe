import { QuotaExceededException } from '../errors.ts';
import { toBase64, type XmlElement } from '../xml/element.ts';
import { XmlTreeBuilder } from '../xml/tree-builder.ts';
import { ByteReader } from './byte-reader.ts';
import type { ReadingDictionary } from './dictionaries.ts';
import {
  ARRAY,
  ATTRIBUTE,
  COMMENT,
  ELEMENT,
  END_ELEMENT,
  LAST_ELEMENT_CODE,
  LETTERS,
  type NameCodes,
  TEXT,
  XMLNS,
} from './records.ts';
import { PACKED_VALUES, VALUES } from './values.ts';

/** Dictionaries and arrays say much in few bytes. A document may stand for this many characters for each of its bytes. */
const MAX_EXPANSION = 64;
const FREE_CHARACTERS = 65_536;
/** What an element or attribute that an array repeats counts for, besides its text. */
const NODE_COST = 32;

/** Reads a document in binary XML. */
export function readBinaryXml(bytes: Buffer, dictionary: ReadingDictionary, maxDepth?: number): XmlElement {
  return new BinaryReader(bytes, dictionary, maxDepth).read();
}

/** An attribute or, without a name, a namespace declaration. */
interface Attribute {
  readonly prefix: string;
  readonly name: string | undefined;
  readonly value: string;
}

class BinaryReader {
  readonly #input: ByteReader;
  readonly #dictionary: ReadingDictionary;
  readonly #tree: XmlTreeBuilder;
  #allowance: number;

  constructor(bytes: Buffer, dictionary: ReadingDictionary, maxDepth: number | undefined) {
    this.#input = new ByteReader(bytes);
    this.#dictionary = dictionary;
    this.#tree = new XmlTreeBuilder(maxDepth);
    this.#allowance = FREE_CHARACTERS + MAX_EXPANSION * bytes.length;
  }

  read(): XmlElement {
    while (this.#input.remaining > 0) {
      const code = this.#input.byte();
      if (code >= TEXT.zero) this.#content(code);
      else if (isElement(code)) this.#tree.startElement(this.#prefix(code, ELEMENT), this.#name(code, ELEMENT));
      else if (isAttribute(code)) this.#add(this.#attribute(code));
      else if (code === END_ELEMENT) this.#tree.endElement();
      else if (code === ARRAY) this.#array();
      else if (code === COMMENT) this.#input.string();
      else throw this.#unexpected(code);
    }
    return this.#tree.finish();
  }

  #content(code: number): void {
    const value = this.#value(code & ~1);
    if (typeof value === 'string') this.#tree.text(value);
    else this.#tree.bytes(value);
    if (code & 1) this.#tree.endElement();
  }

  #attribute(code: number): Attribute {
    if (code >= XMLNS.spelt && code < ATTRIBUTE.letterAndId) {
      const prefix = code & 1 ? this.#input.string() : '';
      return { prefix, name: undefined, value: code < XMLNS.id ? this.#input.string() : this.#lookUp() };
    }
    const prefix = this.#prefix(code, ATTRIBUTE);
    return { prefix, name: this.#name(code, ATTRIBUTE), value: this.#text(this.#input.byte()) };
  }

  #add({ prefix, name, value }: Attribute): void {
    if (name === undefined) this.#tree.declare(prefix, value);
    else this.#tree.attribute(prefix, name, value);
  }

  /** One empty element, then a type, a count and packed values: it stands for that element repeated, once for each. */
  #array(): void {
    const input = this.#input;
    const start = input.byte();
    if (!isElement(start)) throw this.#unexpected(start);
    const prefix = this.#prefix(start, ELEMENT);
    const name = this.#name(start, ELEMENT);
    const attributes: Attribute[] = [];
    for (let code = input.byte(); code !== END_ELEMENT; code = input.byte()) {
      if (!isAttribute(code)) throw this.#unexpected(code);
      attributes.push(this.#attribute(code));
    }
    const readValue = PACKED_VALUES.get(input.byte() - 1);
    const count = input.varint();
    if (!readValue) throw input.malformed('an array holds a type that cannot be packed');
    if (count > input.remaining) throw input.malformed('an array has more items than bytes');

    const cost = (...texts: (string | undefined)[]): number => NODE_COST + texts.join('').length;
    this.#spend(count * attributes.reduce((sum, each) => sum + cost(...Object.values(each)), cost(prefix, name)));
    for (let index = 0; index < count; index++) {
      this.#tree.startElement(prefix, name);
      for (const attribute of attributes) this.#add(attribute);
      this.#tree.text(readValue(input));
      this.#tree.endElement();
    }
  }

  #prefix(code: number, codes: NameCodes): string {
    if (code >= codes.letterAndId) return LETTERS.charAt((code - codes.letterAndId) % LETTERS.length);
    return code & 1 ? this.#input.string() : '';
  }

  #name(code: number, codes: NameCodes): string {
    return code >= codes.id && code < codes.letterAndSpelt ? this.#lookUp() : this.#input.string();
  }

  #value(code: number): string | Uint8Array {
    const readValue = VALUES.get(code);
    if (readValue) return readValue(this.#input);
    if (code === TEXT.dictionary) return this.#lookUp();
    if (code === TEXT.qname) return this.#qname();
    if (code === TEXT.startList) return this.#list();
    throw this.#unexpected(code);
  }

  #text(code: number): string {
    const value = this.#value(code);
    return typeof value === 'string' ? value : toBase64(value);
  }

  #qname(): string {
    const prefix = LETTERS[this.#input.byte()];
    if (!prefix) throw this.#input.malformed('a prefix is not a letter');
    return `${prefix}:${this.#lookUp()}`;
  }

  #list(): string {
    const items: string[] = [];
    for (let code = this.#input.byte(); code !== TEXT.endList; code = this.#input.byte()) {
      if (code === TEXT.startList) throw this.#unexpected(code);
      items.push(this.#text(code));
    }
    return items.join(' ');
  }

  #lookUp(): string {
    const id = this.#input.varint();
    const text = this.#dictionary.textOf(id);
    if (text === undefined) throw this.#input.malformed(`no dictionary has the id ${id}`);
    this.#spend(text.length);
    return text;
  }

  #spend(characters: number): void {
    this.#allowance -= characters;
    if (this.#allowance >= 0) return;
    throw new QuotaExceededException(
      `The binary XML stands for more than ${MAX_EXPANSION} times its own size, which no ordinary message does.`,
    );
  }

  #unexpected(code: number): Error {
    return this.#input.malformed(`a record of type 0x${code.toString(16).padStart(2, '0')} cannot stand here`);
  }
}

function isElement(code: number): boolean {
  return code >= ELEMENT.spelt && code <= LAST_ELEMENT_CODE;
}

function isAttribute(code: number): boolean {
  return code >= ATTRIBUTE.spelt && code < ELEMENT.spelt;
}
