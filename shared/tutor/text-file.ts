import { readFileSync } from 'node:fs';
import { decodeText } from '../runtime/encoding/plain-text.ts';
import { codeOf } from '../runtime/errors.ts';

export { decodeText };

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
