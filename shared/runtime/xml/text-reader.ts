import { SaxesParser } from 'saxes';
import { XmlException } from '../errors.ts';
import { splitName, type XmlElement } from './element.ts';
import { intern, remembering } from './intern.ts';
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

const nameParts = remembering((qualified) => {
  const [prefix, name] = splitName(qualified);
  return { prefix: intern(prefix), name: intern(name) };
});

/** The parser, without the private members that `TextReader` fills in. */
const Parser: new () => Pick<SaxesParser, 'write' | 'line' | 'column'> = SaxesParser;

/**
 * Passes the events of saxes on to a builder. The handlers are the fields that the parser's `on()` would set. Added that
 * way, they make V8 keep the parser's state in a hash table, and parsing is several times slower.
 */
class TextReader extends Parser {
  #builder: XmlTreeBuilder | undefined;
  /** WCF writes control characters as references such as &#x1;, which XML 1.0 forbids. saxes resets this check. */
  isChar = isCodePoint;

  read(text: string, builder: XmlTreeBuilder): XmlElement {
    this.#builder = builder;
    this.isChar = isCodePoint;
    this.write(text).close();
    this.#builder = undefined;
    return builder.finish();
  }

  readonly xmldeclHandler = (): void => {
    this.isChar = isCodePoint;
  };

  readonly openTagStartHandler = (tag: { name: string }): void => {
    const { prefix, name } = nameParts(tag.name);
    this.#builder?.startElement(prefix, name);
  };

  readonly attributeHandler = ({ name: qualified, value }: { name: string; value: string }): void => {
    const { prefix, name } = nameParts(qualified);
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
}

function isCodePoint(code: number): boolean {
  return code <= 0x10ffff;
}
