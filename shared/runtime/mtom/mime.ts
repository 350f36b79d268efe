import { XmlException } from '../errors.ts';

// MIME multipart, as in e-mail: each part has header lines, an empty line and bytes, and a boundary line stands between.

export interface MimePart {
  /** When read, the names are in lower case. */
  readonly headers: ReadonlyMap<string, string>;
  readonly bytes: Buffer;
}

/** WCF's limit, the envelope's own part included. */
export const MAX_PARTS = 1000;
const MAX_HEADER_BYTES = 8192;
const CRLF = '\r\n';

export function writeMultipart(parts: readonly MimePart[], boundary: string): Buffer {
  const chunks = parts.flatMap(({ headers, bytes }) => [
    Buffer.from(`--${boundary}${CRLF}${writeHeaders(headers)}`),
    bytes,
    Buffer.from(CRLF),
  ]);
  return Buffer.concat([...chunks, Buffer.from(`--${boundary}--${CRLF}`)]);
}

export function writeHeaders(headers: Iterable<readonly [string, string]>): string {
  return [...headers].map(([name, value]) => `${name}: ${value}${CRLF}`).join('') + CRLF;
}

/** The parts of a body. Their bytes are views of it, not copies. */
export function readMultipart(body: Buffer, boundary: string): MimePart[] {
  if (!/^[ -~]{1,70}$/.test(boundary)) throw malformed('its content type has no valid boundary');
  const parts: MimePart[] = [];
  let line = findBoundary(body, boundary, 0);
  while (!line.isLast) {
    if (parts.length === MAX_PARTS) throw malformed(`it has more than ${MAX_PARTS} parts`);
    const next = findBoundary(body, boundary, line.end);
    parts.push(readPart(body.subarray(line.end, next.start)));
    line = next;
  }
  return parts;
}

/** Splits header lines from the bytes that follow them. */
export function readPart(part: Buffer): MimePart {
  const head = part.toString('latin1', 0, MAX_HEADER_BYTES);
  const gap = /(?:^|\r\n)\r\n/.exec(head);
  if (!gap) throw malformed(`a part's headers do not end within ${MAX_HEADER_BYTES} bytes`);
  const headers = new Map<string, string>();
  // A line that starts with a space continues the one before it.
  for (const line of head.slice(0, gap.index).split(/\r\n(?![ \t])/)) {
    const [name = '', ...value] = line.replaceAll(CRLF, '').split(':');
    headers.set(name.trim().toLowerCase(), value.join(':').trim());
  }
  return { headers, bytes: part.subarray(gap.index + gap[0].length) };
}

/** The next boundary line. The line break before it belongs to it, not to the part that it ends. */
function findBoundary(body: Buffer, boundary: string, from: number): { start: number; end: number; isLast: boolean } {
  const mark = `--${boundary}`;
  for (let at = body.indexOf(mark, from); at >= 0; at = body.indexOf(mark, at + mark.length)) {
    if (at > 0 && body.toString('latin1', at - 2, at) !== CRLF) continue;
    const after = at + mark.length;
    const [ending] = /^(?:--|[ \t]*\r\n)/.exec(body.toString('latin1', after, after + 32)) ?? [];
    if (ending) return { start: at - 2, end: after + ending.length, isLast: ending === '--' };
  }
  throw malformed('it ends before its last boundary');
}

export function malformed(why: string): XmlException {
  return new XmlException(`The MTOM message cannot be read: ${why}. Check what wrote it.`);
}
