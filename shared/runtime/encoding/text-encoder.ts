import { XmlException } from '../errors.ts';
import { readEnvelope, writeEnvelope } from '../messages/envelope.ts';
import type { MessageVersion } from '../messages/message.ts';
import { parseXml } from '../xml/text-reader.ts';
import { encodeXml } from '../xml/text-writer.ts';
import type { MessageEncoder } from './encoder.ts';
import { parseMediaType } from './media-type.ts';
import { utf16Of } from './plain-text.ts';

const CHARSETS = /^(utf-?8|utf-16(le|be)?|unicode(fffe)?)$/i;

/** The media type of a SOAP version's envelopes, as text. */
export function soapMediaType({ soap }: MessageVersion): string {
  return soap === '1.1' ? 'text/xml' : 'application/soap+xml';
}

/** Messages as XML text. It writes UTF-8, and reads UTF-8 and UTF-16, as WCF does. */
export function textEncoder(version: MessageVersion, maxDepth?: number): MessageEncoder {
  const contentType = `${soapMediaType(version)}; charset=utf-8`;
  return {
    encoding: 'text',
    version,
    contentType,
    accepts(offered) {
      if (offered === contentType) return true;
      const { type, parameters } = parseMediaType(offered);
      return type === soapMediaType(version) && CHARSETS.test(parameters.get('charset') ?? 'utf-8');
    },
    encode: (message) => ({ bytes: encodeXml(writeEnvelope(message, version)), contentType }),
    decode: (bytes) => readEnvelope(parseXml(decodeXmlBytes(bytes), maxDepth), version),
  };
}

const UTF_8 = new TextDecoder('utf-8', { fatal: true });
const UTF_16 = new TextDecoder('utf-16le', { fatal: true });

/** XML starts with a byte-order mark or with ASCII, so its first two bytes tell the encoding. The mark is dropped. */
export function decodeXmlBytes(bytes: Buffer): string {
  const utf16 = utf16Of(bytes);
  try {
    if (!utf16) return UTF_8.decode(bytes);
    return UTF_16.decode(utf16 === 'UTF-16LE' ? bytes : Buffer.from(bytes).swap16());
  } catch {
    throw new XmlException('The message is not valid UTF-8 or UTF-16. Send it in one of those encodings.');
  }
}
