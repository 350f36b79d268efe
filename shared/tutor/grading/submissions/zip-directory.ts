/** Reads a zip's table of contents and single entries, so that what is not asked for costs neither time nor memory. */
import { isUtf8 } from 'node:buffer';
import { crc32, inflateRawSync } from 'node:zlib';
import { Unreadable } from './tree.ts';

/** Bytes that can be read in any order. A read past the end comes back short. */
export interface Bytes {
  readonly size: number;
  read(offset: number, length: number): Buffer;
}

export interface ZipEntry {
  readonly path: string;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
  readonly method: number;
  readonly checksum: number;
  readonly isEncrypted: boolean;
  readonly isLink: boolean;
}

const signatures = { entry: 0x02014b50, end: 'PK\x05\x06', zip64Locator: 0x07064b50 };
const extraFields = { zip64: 0x0001, unicodePath: 0x7075 };
const methods = { stored: 0, deflated: 8 };
const mostEntries = 500_000;
const largestDirectory = 128 * 2 ** 20;

const upperCodePage437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀' +
  'αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

/** macOS writes decomposed UTF-8 without saying so, and Windows the code page of DOS. The result is composed. */
export function decodeName(raw: Buffer): string {
  if (isUtf8(raw)) return raw.toString().normalize();
  return Array.from(raw, (byte) => upperCodePage437[byte - 0x80] ?? String.fromCharCode(byte)).join('');
}

function extraField(extra: Buffer, id: number): Buffer | undefined {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) === id) return extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2));
  }
  return undefined;
}

function locateDirectory(bytes: Bytes): { count: number; size: number; offset: number } {
  const length = Math.min(bytes.size, 2 ** 16 + 42);
  const tail = bytes.read(bytes.size - length, length);
  const at = tail.lastIndexOf(signatures.end);
  if (at < 0) throw new RangeError('No end record');
  if (at < 20 || tail.readUInt32LE(at - 20) !== signatures.zip64Locator) {
    return { count: tail.readUInt16LE(at + 10), size: tail.readUInt32LE(at + 12), offset: tail.readUInt32LE(at + 16) };
  }
  const end = bytes.read(Number(tail.readBigUInt64LE(at - 12)), 56);
  const field = (position: number): number => Number(end.readBigUInt64LE(position));
  return { count: field(32), size: field(40), offset: field(48) };
}

function parseEntry(record: Buffer): ZipEntry {
  if (record.readUInt32LE(0) !== signatures.entry) throw new RangeError('No entry here');
  const nameEnd = 46 + record.readUInt16LE(28);
  const extra = record.subarray(nameEnd, nameEnd + record.readUInt16LE(30));
  // A field that is too narrow for its value is all ones, and the value is the next one in the Zip64 field.
  let wideFields = 0;
  const field = (position: number): number => {
    const value = record.readUInt32LE(position);
    const wide = value === 0xffffffff && extraField(extra, extraFields.zip64);
    return wide ? Number(wide.readBigUInt64LE(8 * wideFields++)) : value;
  };
  return {
    path: decodeName(extraField(extra, extraFields.unicodePath)?.subarray(5) ?? record.subarray(46, nameEnd)),
    size: field(24),
    packedSize: field(20),
    offset: field(42),
    method: record.readUInt16LE(10),
    checksum: record.readUInt32LE(16),
    isEncrypted: (record.readUInt16LE(8) & 1) === 1,
    isLink: record.readUInt32LE(38) >>> 28 === 0xa,
  };
}

function parsing<T>(zipName: string, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    if (cause instanceof Unreadable) throw cause;
    throw new Unreadable(`${zipName} is corrupt, cut short or not a zip. Ask for it again.`, { cause });
  }
}

/** @throws Unreadable */
export function readDirectory(bytes: Bytes, zipName: string): ZipEntry[] {
  return parsing(zipName, () => {
    const { count, size, offset } = locateDirectory(bytes);
    if (count > mostEntries || size > largestDirectory) {
      throw new Unreadable(`${zipName} is past the limit of ${mostEntries.toLocaleString('en')} files in a zip.`);
    }
    const entries: ZipEntry[] = [];
    for (let rest = bytes.read(offset, size); entries.length < count; ) {
      entries.push(parseEntry(rest));
      rest = rest.subarray(46 + rest.readUInt16LE(28) + rest.readUInt16LE(30) + rest.readUInt16LE(32));
    }
    return entries;
  });
}

/** Never unpacks more than the size that the entry declares, which the caller has judged. @throws Unreadable */
export function readEntry(bytes: Bytes, entry: ZipEntry, zipName: string): Buffer {
  const { size, packedSize, offset, method } = entry;
  if (entry.isEncrypted) throw new Unreadable(`${zipName} is encrypted. Ask for a zip without a password.`);
  if (method !== methods.stored && method !== methods.deflated) {
    throw new Unreadable(`${zipName} uses an unusual compression (method ${method}). Unpack it, and grade the folder.`);
  }
  return parsing(zipName, () => {
    if (packedSize > 2 * size + 1024) throw new RangeError('Larger packed than unpacked');
    const header = bytes.read(offset, 30);
    const packed = bytes.read(offset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28), packedSize);
    const content = method === methods.stored ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
    if (content.length !== size || crc32(content) !== entry.checksum) throw new RangeError('Wrong content');
    return content;
  });
}
