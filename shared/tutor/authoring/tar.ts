// Writes the POSIX tar format, as far as a package needs it: plain files, with paths of any length.
import { gzipSync } from 'node:zlib';

const blockSize = 512;
const longestName = 100;
/** The date that npm gives every packed file, so that the same files always make the same tarball. */
const modified = Date.UTC(1985, 9, 26, 8, 15) / 1000;

const octal = (value: number, digits: number): string => `${value.toString(8).padStart(digits, '0')}\0`;

function entry(name: string, content: Uint8Array, type: '0' | 'x', mode: number): Uint8Array[] {
  const header = Buffer.alloc(blockSize);
  header.write(name, 0, longestName);
  const [owner, blankChecksum] = [octal(0, 7), ' '.repeat(8)];
  header.write(
    octal(mode, 7) + owner + owner + octal(content.length, 11) + octal(modified, 11) + blankChecksum + type,
    100,
  );
  header.write('ustar\x0000', 257);
  const checksum = header.reduce((sum, byte) => sum + byte, 0);
  header.write(octal(checksum, 6), 148);
  return [header, content, Buffer.alloc((blockSize - (content.length % blockSize)) % blockSize)];
}

/** An extended header, which gives the next file a path that is long or not ASCII. Its length counts its own digits. */
function extendedPath(path: string): Uint8Array[] {
  const record = ` path=${path}\n`;
  const size = Buffer.byteLength(record);
  const length = size + String(size + String(size).length).length;
  return entry('PaxHeader', Buffer.from(length + record), 'x', 0o644);
}

/** A gzipped tar of the files, by path. Those that begin with `#!` are executable. */
export function tarball(files: ReadonlyMap<string, Buffer>): Buffer {
  const blocks = [...files].flatMap(([path, content]) => [
    ...(path.length <= longestName && /^[ -~]*$/.test(path) ? [] : extendedPath(path)),
    ...entry(path, content, '0', content.toString('latin1', 0, 2) === '#!' ? 0o755 : 0o644),
  ]);
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * blockSize)]));
}
