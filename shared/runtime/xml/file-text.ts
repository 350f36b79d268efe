import { utf16Of } from '../encoding/plain-text.ts';
import { XmlException } from '../errors.ts';

// XML files come from editors, books and web pages. This turns their bytes into text, and explains the usual damage.

/** An XML file cannot be read. The message says why and what to do; `line` counts from 1. */
export class XmlFileException extends XmlException {
  readonly line: number;
  /** The message without its line. */
  readonly reason: string;

  constructor(line: number, reason: string) {
    super(`Line ${line}: ${reason}`);
    this.line = line;
    this.reason = reason;
  }
}

const DECLARED_ENCODING = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']\s*([^"'\s]+)/;

/**
 * The text of an XML file, by its byte-order mark, else its declared encoding, else UTF-8. Every line ends in `\n`.
 * @throws XmlFileException when the encoding is unknown, or the bytes are not in it.
 */
export function decodeXmlFile(content: string | Uint8Array): string {
  const text = typeof content === 'string' ? content : decode(content);
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

/** For text that failed to parse: the error to report in the parser's place, if a word processor did the damage. */
export function pastedTextError(text: string): XmlFileException | undefined {
  for (const tag of withoutComments(text).matchAll(/<[^<>]*/g)) {
    const bare = tag[0].replace(/=\s*("[^"]*"|'[^']*')(?=[\s/?]|$)/g, blank);
    const found = /[“”„‟‘’‚‛«»″′]/.exec(bare) ?? /[\u00a0\u2000-\u200b\u202f]/.exec(bare);
    if (!found) continue;
    const reason = /[\s\u200b]/.test(found[0])
      ? 'A tag holds a non-breaking or invisible space, as text pasted from a web page does. Retype the spaces in it.'
      : `A value has the curly quote ${found[0]}, as text pasted from a book does. Retype the curly quotes as straight ones (").`;
    return new XmlFileException(lineAt(text, tag.index + found.index), reason);
  }
  return undefined;
}

function decode(bytes: Uint8Array): string {
  const label = encodingOf(bytes);
  const text = decodeAs(label, bytes);
  // A stray byte in a comment, such as a copyright sign, changes nothing that the file says.
  const damaged = withoutComments(text).indexOf('\uFFFD');
  if (damaged < 0 || isValid(label, bytes)) return text;
  throw (
    pastedTextError(decodeAs('windows-1252', bytes)) ??
    new XmlFileException(
      lineAt(text, damaged),
      `The file has bytes that are not ${label}. Save it as UTF-8, or name its code page in the first line, as in <?xml version="1.0" encoding="windows-1252"?>.`,
    )
  );
}

function encodingOf(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new XmlFileException(1, 'The file is in UTF-32, or is not text. Save it as UTF-8.');
  }
  const utf16 = utf16Of(bytes);
  if (utf16) return utf16;
  const declared = DECLARED_ENCODING.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  // A declaration that could be read one byte at a time is not in UTF-16, whatever it says.
  return declared === undefined || /^(utf|ucs|unicode)/i.test(declared) ? 'UTF-8' : declared;
}

function decodeAs(label: string, bytes: Uint8Array): string {
  try {
    const decoder = new TextDecoder(label);
    // Streaming avoids a shortcut in some Node versions that decodes windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    if (bytes.every((byte) => byte < 0x80)) return new TextDecoder().decode(bytes);
    throw new XmlFileException(1, `The file declares the unknown encoding '${label}'. Save and declare it as UTF-8.`);
  }
}

function isValid(label: string, bytes: Uint8Array): boolean {
  try {
    new TextDecoder(label, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function withoutComments(text: string): string {
  return text.replace(/<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)/g, blank);
}

function blank(text: string): string {
  return ' '.repeat(text.length);
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}
