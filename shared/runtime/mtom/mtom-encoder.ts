import { randomUUID } from 'node:crypto';
import { oneOf } from '../bindings/settings.ts';
import type { EncodedMessage, MessageEncoder } from '../encoding/encoder.ts';
import { parseMediaType } from '../encoding/media-type.ts';
import { decodeXmlBytes, soapMediaType, textEncoder } from '../encoding/text-encoder.ts';
import { describeValue } from '../errors.ts';
import { readEnvelope, writeEnvelope } from '../messages/envelope.ts';
import type { Message, MessageVersion } from '../messages/message.ts';
import { parseXml } from '../xml/text-reader.ts';
import { encodeXml } from '../xml/text-writer.ts';
import { type MimePart, malformed, readMultipart, readPart, writeHeaders, writeMultipart } from './mime.ts';
import { type Attachments, attach, contentId, detach } from './xop.ts';

const XOP_TYPE = 'application/xop+xml';
const CONTENT_TYPE = `multipart/related; type="${XOP_TYPE}"`;

export interface EncodingOptions {
  /** With `mtom`, large `base64Binary` values travel as plain bytes beside the XML. */
  messageEncoding?: 'text' | 'mtom';
}

/** The encoder that a binding's options choose. */
export function textOrMtom(options: EncodingOptions, version: MessageVersion, maxDepth: number): MessageEncoder {
  const encoding = oneOf(['text', 'mtom'], options.messageEncoding, 'messageEncoding');
  return (encoding === 'mtom' ? mtomEncoder : textEncoder)(version, maxDepth);
}

/** Messages as MIME parts: the envelope, then each large binary value. As in WCF, it reads plain text too. */
export function mtomEncoder(version: MessageVersion, maxDepth?: number): MessageEncoder {
  const text = textEncoder(version, maxDepth);
  return {
    encoding: 'mtom',
    version,
    contentType: `${CONTENT_TYPE}; start-info="${soapMediaType(version)}"`,
    accepts: (offered) => isMtom(offered, version) || text.accepts(offered),
    encode: (message) => encode(message, version),
    decode: (bytes, offered) =>
      isMtom(offered, version) ? decode(bytes, offered, version, maxDepth) : text.decode(bytes, offered),
  };
}

/** For a transport that has no headers for each message, such as a WebSocket: they go in front of the parts. */
export function mtomSessionEncoder(version: MessageVersion, maxDepth?: number): MessageEncoder {
  const encoder = mtomEncoder(version, maxDepth);
  return {
    ...encoder,
    contentType: CONTENT_TYPE,
    accepts: (offered) => isMtom(offered, version),
    encode(message) {
      const { bytes, contentType, headers } = encoder.encode(message);
      const head = writeHeaders(Object.entries({ ...headers, 'Content-Type': contentType }));
      return { bytes: Buffer.concat([Buffer.from(head), bytes]), contentType: CONTENT_TYPE };
    },
  };
}

function isMtom(contentType: string, version: MessageVersion): boolean {
  const { type, parameters } = parseMediaType(contentType);
  const inner = parseMediaType(parameters.get('start-info') ?? soapMediaType(version)).type;
  const isXop = parameters.get('type')?.toLowerCase() === XOP_TYPE;
  return type === 'multipart/related' && isXop && inner === soapMediaType(version);
}

function encode(message: Message, version: MessageVersion): EncodedMessage {
  const attachments: Attachments = new Map();
  message.envelope = detach(writeEnvelope(message, version), attachments);
  noteParts(message, attachments);
  const soapType = soapMediaType(version);
  const rootType = `${XOP_TYPE};charset=utf-8;type="${soapType}"`;
  const parts = [
    mimePart(contentId(0), '8bit', rootType, encodeXml(message.envelope)),
    ...[...attachments].map(([id, bytes]) => mimePart(id, 'binary', 'application/octet-stream', bytes)),
  ];
  // Nobody can guess the boundary, so no value can hold it.
  const boundary = `uuid:${randomUUID()}`;
  return {
    bytes: writeMultipart(parts, boundary),
    contentType: `${CONTENT_TYPE}; start="<${contentId(0)}>"; boundary="${boundary}"; start-info="${soapType}"`,
    headers: { 'MIME-Version': '1.0' },
  };
}

function mimePart(id: string, transferEncoding: string, contentType: string, bytes: Uint8Array): MimePart {
  const headers = {
    'Content-ID': `<${id}>`,
    'Content-Transfer-Encoding': transferEncoding,
    'Content-Type': contentType,
  };
  return {
    headers: new Map(Object.entries(headers)),
    bytes: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
  };
}

function decode(bytes: Buffer, contentType: string, version: MessageVersion, maxDepth: number | undefined): Message {
  const { parameters, body } = outerPart(bytes, contentType);
  const parts = new Map<string, Buffer>();
  for (const part of readMultipart(body, parameters.get('boundary') ?? '')) {
    const id = withoutBrackets(part.headers.get('content-id') ?? '');
    if (parts.has(id)) throw malformed(`two parts have the Content-ID ${describeValue(id)}`);
    parts.set(id, contentOf(part));
  }
  const [first = ''] = parts.keys();
  const start = withoutBrackets(parameters.get('start') ?? first);
  const root = parts.get(start);
  if (!root) throw malformed(`it has no part ${describeValue(start)}, which should hold the envelope`);
  parts.delete(start);

  const envelope = parseXml(decodeXmlBytes(root), maxDepth);
  const message = readEnvelope(attach(envelope, new Map(parts)), version);
  message.envelope = envelope;
  noteParts(message, parts);
  return message;
}

/** A content type without a boundary means that the real one is among headers at the start of the bytes. */
function outerPart(bytes: Buffer, contentType: string): { parameters: ReadonlyMap<string, string>; body: Buffer } {
  const { parameters } = parseMediaType(contentType);
  if (parameters.has('boundary')) return { parameters, body: bytes };
  const { headers, bytes: body } = readPart(bytes);
  return { parameters: parseMediaType(headers.get('content-type') ?? '').parameters, body };
}

function contentOf({ headers, bytes }: MimePart): Buffer {
  const encoding = headers.get('content-transfer-encoding') ?? 'binary';
  if (/^(binary|[78]bit)$/i.test(encoding)) return bytes;
  throw malformed(`a part has the Content-Transfer-Encoding ${describeValue(encoding)}, where binary is needed`);
}

function withoutBrackets(id: string): string {
  return id.replace(/^<(.*)>$/, '$1');
}

function noteParts({ properties }: Message, attachments: Attachments): void {
  properties.mimeParts = [...attachments].map(([id, { length }]) => ({ id, size: length }));
}
