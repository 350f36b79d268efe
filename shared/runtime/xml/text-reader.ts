import { SaxesParser } from 'saxes';
import { XmlException } from '../errors.ts';
import { splitName, type XmlElement } from './element.ts';
import { XmlTreeBuilder } from './tree-builder.ts';

/** Making a parser costs as much as reading a small message, so one that finished cleanly is used again. */
let idle: TextReader | undefined;

/** Parses a document. A DTD is refused, so no entity is ever expanded or fetched. */
export function parseXml(text: string, maxDepth?: number): XmlElement {
  const reader = idle ?? new TextReader();
  idle = undefined;
  const root = reader.read(text, new XmlTreeBuilder(maxDepth));
  idle = reader;
  return root;
}

/** The parser, without the private members that `TextReader` fills in. */
const Parser: new () => Pick<SaxesParser, 'write' | 'line' | 'column'> = SaxesParser;

/**
 * Passes the events of saxes on to a builder. The handlers are the fields that the parser's `on()` would set. Added that
 * way, they make V8 keep the parser's state in a hash table, and parsing is several times slower.
 */
class TextReader extends Parser {
  #builder: XmlTreeBuilder | undefined;
  readonly #names = new Map<string, [prefix: string, name: string]>();
  /** WCF writes control characters as references such as &#x1;, which XML 1.0 forbids. saxes resets this check. */
  isChar = isCodePoint;

  read(text: string, builder: XmlTreeBuilder): XmlElement {
    this.#builder = builder;
    this.isChar = isCodePoint;
    this.write(text).close();
    this.#builder = undefined;
    this.#names.clear();
    return builder.finish();
  }

  readonly xmldeclHandler = (): void => {
    this.isChar = isCodePoint;
  };

  readonly openTagStartHandler = (tag: { name: string }): void => {
    const [prefix, name] = this.#split(tag.name);
    this.#builder?.startElement(prefix, name);
  };

  readonly attributeHandler = ({ name: qualified, value }: { name: string; value: string }): void => {
    const [prefix, name] = splitName(qualified);
    if (prefix === 'xmlns') this.#builder?.declare(name, value);
    else if (qualified === 'xmlns') this.#builder?.declare('', value);
    else this.#builder?.attribute(prefix, name, value);
  };

  readonly textHandler = (text: string): void => this.#builder?.text(text);
  readonly cdataHandler = this.textHandler;
  readonly closeTagHandler = (): void => this.#builder?.endElement();

  doctypeHandler(): never {
    throw new XmlException('The XML has a DTD, which is not allowed. Remove the <!DOCTYPE>.');
  }

  fail(problem: string): never {
    throw new XmlException(`The XML is not well formed at line ${this.line}, column ${this.column}: ${problem}`);
  }

  /** A long list repeats a few names, and its elements share one copy of each. */
  #split(qualified: string): [prefix: string, name: string] {
    const known = this.#names.get(qualified);
    if (known) return known;
    const parts = splitName(qualified);
    this.#names.set(qualified, parts);
    return parts;
  }
}

function isCodePoint(code: number): boolean {
  return code <= 0x10ffff;
}
