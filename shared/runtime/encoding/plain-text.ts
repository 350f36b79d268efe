import { isUtf8 } from 'node:buffer';

/** The kind of UTF-16 that the first two bytes show, if any: by a byte-order mark, or a zero beside an ASCII character. */
export function utf16Of(bytes: Uint8Array): 'UTF-16LE' | 'UTF-16BE' | undefined {
  const first = bytes[0];
  const second = bytes[1];
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'UTF-16LE';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'UTF-16BE';
  return undefined;
}

/** Bytes that are not UTF-8 mean a legacy file, unless most of its non-ASCII letters are UTF-8: then they are strays. */
function isLegacy(bytes: Uint8Array, asUtf8: string): boolean {
  const count = (pattern: RegExp): number => asUtf8.match(pattern)?.length ?? 0;
  return !isUtf8(bytes) && count(/\ufffd/g) * 2 > count(/\P{ASCII}/gu);
}

/** Decodes UTF-8, UTF-16 or, failing those, Windows-1252. The result has no byte-order mark, and `\n` ends its lines. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = utf16Of(bytes) ?? 'utf-8';
  let text = new TextDecoder(encoding).decode(bytes);
  if (encoding === 'utf-8' && isLegacy(bytes, text)) {
    // Streaming avoids a shortcut in some Node versions that decodes this encoding as Latin-1.
    text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
  return text.replace(/\r\n?/g, '\n');
}
