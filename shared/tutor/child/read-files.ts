import { isUtf8 } from 'node:buffer';
import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../folders.ts';
import { decodeText } from '../text-file.ts';
import { checkFileName } from './protocol.ts';

const largestFile = 2 ** 20;
const largestFolder = 8 * 2 ** 20;
const mostFiles = 200;

export const sizeLimits = `${largestFile / 2 ** 20} MB a file, ${largestFolder / 2 ** 20} MB in all and ${mostFiles} files`;

const textFile = /\.(m?[jt]s|json|config|svc|xml|wsdl|xsd|txt|sql|csv|md|ya?ml)$/i;
const declaredEncoding = /^(<\?xml[^>]*?encoding\s*=\s*["'])([^"']+)/;

/** Files that would change how code is loaded or judged, were a learner's copy of them used. */
const ignored = new RegExp(`(^|/)(package\\.json|tsconfig\\.json|${checkFileName})(/|$)`);

/** A text file as clean UTF-8 text. Other files, and XML that declares a code page for its reader, stay bytes. */
export function readContent(path: string, bytes: Buffer = readFileSync(path)): string | Uint8Array {
  if (!textFile.test(path)) return bytes;
  const text = decodeText(bytes);
  const encoding = declaredEncoding.exec(text)?.[2] ?? 'utf-8';
  if (/^utf-?8$/i.test(encoding)) return text;
  return /^utf-?16/i.test(encoding) ? text.replace(declaredEncoding, '$1utf-8') : bytes;
}

export interface Folder {
  readonly files: Map<string, string | Uint8Array>;
  /** What was left out for being past the limits on size and number. */
  readonly tooLarge: string[];
  /** Text that is in some legacy code page and does not say which. It was read as Windows-1252. */
  readonly guessed: string[];
}

/** A file of a learner's, on disk or in a zip, that has not been read yet. */
export interface StoredFile {
  readonly size: number;
  /** Undefined if it is gone. */
  read(): Buffer | undefined;
}

/** Reads as many of a learner's files as the limits allow, the named ones first. */
export function readStored(stored: ReadonlyMap<string, StoredFile>, first: readonly string[] = []): Folder {
  const folder: Folder = { files: new Map(), tooLarge: [], guessed: [] };
  let room = largestFolder;
  for (const file of new Set([...first, ...stored.keys()])) {
    const source = stored.get(file);
    if (!source || ignored.test(file)) continue;
    if (source.size > Math.min(largestFile, room) || folder.files.size >= mostFiles) {
      folder.tooLarge.push(file);
      continue;
    }
    const bytes = source.read();
    if (!bytes) continue;
    const content = readContent(file, bytes);
    folder.files.set(file, content);
    if (typeof content === 'string' && !isUtf8(bytes) && !bytes.includes(0)) folder.guessed.push(file);
    room -= source.size;
  }
  return folder;
}

function readIfPossible(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    // Unreadable, or gone in the middle of an editor's save. If it is needed, it is reported as missing.
    return undefined;
  }
}

/** Reads a learner's folder, the named files first. Links are left out: they could lead anywhere. */
export function readFolder(dir: string, first: readonly string[] = []): Folder {
  const stored = new Map<string, StoredFile>();
  for (const file of listFiles(dir)) {
    const stats = lstatSync(join(dir, file), { throwIfNoEntry: false });
    if (stats?.isFile()) stored.set(file, { size: stats.size, read: () => readIfPossible(join(dir, file)) });
  }
  return readStored(stored, first);
}
