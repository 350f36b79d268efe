import { SaxesParser } from 'saxes';
import { XmlException } from '../errors.ts';
import { splitName, type XmlElement } from './element.ts';
import { XmlTreeBuilder } from './tree-builder.ts';

/** Parses a document. A DTD is refused, so no entity is ever expanded or fetched. */
export function parseXml(text: string, maxDepth?: number): XmlElement {
  const builder = new XmlTreeBuilder(maxDepth);
  const parser = new SaxesParser();
  // WCF writes control characters as references such as &#x1;, which XML 1.0 forbids.
  Object.assign(parser, { isChar: isCodePoint });
  parser.on('xmldecl', () => Object.assign(parser, { isChar: isCodePoint }));
  parser.on('opentagstart', ({ name }) => builder.startElement(...splitName(name)));
  parser.on('attribute', ({ name: qualified, value }) => {
    const [prefix, name] = splitName(qualified);
    if (prefix === 'xmlns') builder.declare(name, value);
    else if (qualified === 'xmlns') builder.declare('', value);
    else builder.attribute(prefix, name, value);
  });
  parser.on('text', (content) => builder.text(content));
  parser.on('cdata', (content) => builder.text(content));
  parser.on('closetag', () => builder.endElement());
  parser.on('doctype', () => {
    throw new XmlException('The XML has a DTD, which is not allowed. Remove the <!DOCTYPE>.');
  });
  parser.on('error', ({ message }) => {
    throw new XmlException(`The XML is not well formed at ${message.replace(/^(\d+):(\d+)/, 'line $1, column $2')}`);
  });
  parser.write(text).close();
  return builder.finish();
}

function isCodePoint(code: number): boolean {
  return code <= 0x10ffff;
}
