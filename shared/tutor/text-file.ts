import { readFileSync } from 'node:fs';
import { codeOf } from './user-error.ts';

/** Without a byte-order mark, UTF-16 shows in the zero byte beside a first character that is ASCII. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** Decodes UTF-8, UTF-16 or, failing those, Windows-1252. The result has no byte-order mark, and `\n` ends its lines. */
export function decodeText(bytes: Uint8Array): string {
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    // Streaming avoids a shortcut in some Node versions that decodes this encoding as Latin-1.
    text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
  return text.replace(/\r\n?/g, '\n');
}

/** Reads a text file the same way whichever editor saved it. */
export function readText(path: string): string {
  return decodeText(readFileSync(path));
}

/** As `readText`, but undefined when no file is at that path. */
export function readTextIfPresent(path: string): string | undefined {
  try {
    return readText(path);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes(codeOf(error) ?? '')) return undefined;
    throw error;
  }
}
