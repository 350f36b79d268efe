import { readFileSync, statSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import { ArgumentException } from '../errors.ts';
import { decodeXmlFile, pastedTextError, XmlFileException } from '../xml/file-text.ts';
import { ConfigNode } from './node.ts';
import { failure } from './problems.ts';

export const MAX_SIZE = 4 * 1024 * 1024;
const MAX_DEPTH = 64;
const TOO_LARGE = 'The file is larger than 4 MB, the limit for a config file. Check that it is the right one.';

/** @throws ArgumentException when no file is at the path. */
export function readDocument(file: string): ConfigNode {
  const found = statSync(file, { throwIfNoEntry: false });
  if (!found?.isFile()) {
    throw new ArgumentException(`There is no config file at ${file}. Check the path, and the case of its letters.`);
  }
  if (found.size > MAX_SIZE) throw failure({ file, line: 1 }, TOO_LARGE);
  return parseDocument(readFileSync(file), file);
}

/** @throws ConfigurationErrorsException when the content is not well-formed XML. */
export function parseDocument(content: string | Uint8Array, file?: string): ConfigNode {
  if (content.length > MAX_SIZE) throw failure({ file, line: 1 }, TOO_LARGE);
  let text = '';
  try {
    text = decodeXmlFile(content);
    if (text.trim() === '') throw failure({ file, line: 1 }, 'The file is empty. Start it with <configuration>.');
    return parse(text, file);
  } catch (error) {
    if (!(error instanceof XmlFileException)) throw error;
    const { line, reason } = pastedTextError(text) ?? bareAmpersand(text, error.line) ?? error;
    throw failure({ file, line }, reason);
  }
}

function parse(text: string, file: string | undefined): ConfigNode {
  const parser = new SaxesParser();
  const document = new ConfigNode('', { file, line: 1 });
  const open = [document];
  let closed = document;
  // A name is known to have ended only at the next character, which may be a line break.
  const here = (): number => parser.line - (parser.column === 0 ? 1 : 0);

  parser.on('doctype', (doctype) => declareEntities(parser, doctype));
  parser.on('opentagstart', ({ name }) => {
    const node = new ConfigNode(name, { file, line: here() });
    open.at(-1)?.children.push(node);
    if (open.push(node) > MAX_DEPTH) throw new XmlFileException(node.line, `Elements nest over ${MAX_DEPTH} deep.`);
  });
  parser.on('attribute', ({ name, value }) => {
    open.at(-1)?.attributes.set(name, { text: value, file, line: parser.line });
  });
  parser.on('closetag', () => {
    closed = open.pop() ?? document;
  });
  parser.on('error', ({ message }) => {
    const cause = explain(message.replace(/^\d+:\d+: |\.$/g, ''), closed);
    throw new XmlFileException(parser.line, `The XML is not well formed: ${cause}.`);
  });
  // Blank lines before the declaration are a common slip of pasting, and harmless.
  parser.write(text.replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1')).close();
  return document.children[0] ?? document;
}

function explain(message: string, closed: ConfigNode): string {
  if (message === 'unexpected close tag') {
    return `this end tag does not match <${closed.name}> of line ${closed.line}. Close that element first, or mend the spelling`;
  }
  return `${message}. Mend this line, or the tag before it`;
}

/** After a bare `&` the parser looks for a `;` as far as the end of the file, and would report that line. */
function bareAmpersand(text: string, reportedLine: number): XmlFileException | undefined {
  const marks = text.matchAll(/<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|&(?![^\s&<"';]+;)/g);
  const bare = [...marks].find(([found]) => found === '&');
  const line = bare ? text.slice(0, bare.index).split('\n').length : Infinity;
  return line <= reportedLine ? new XmlFileException(line, 'XML does not allow a plain &. Write &amp;.') : undefined;
}

/** An entity may stand for plain text. One that names a file, an address or other entities is refused where it is used. */
function declareEntities(parser: SaxesParser, doctype: string): void {
  let expanded = 0;
  for (const [, name = '', double, single] of doctype.matchAll(
    /<!ENTITY\s+([^\s%]+)\s+(?:"([^"&<]*)"|'([^'&<]*)')?/g,
  )) {
    const get = (): string => {
      const value = double ?? single;
      expanded += value?.length ?? 0;
      if (value !== undefined && expanded <= MAX_SIZE) return value;
      throw new XmlFileException(
        parser.line,
        `The entity &${name}; is external, nested or too large, and such entities are never resolved. Write its value here.`,
      );
    };
    Object.defineProperty(parser.ENTITIES, name, { get, configurable: true });
  }
}
