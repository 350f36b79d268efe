import type { MessageEncoder } from '../encoding/encoder.ts';
import { parseMediaType } from '../encoding/media-type.ts';
import { readEnvelope, writeEnvelope } from '../messages/envelope.ts';
import { type Message, SOAP_12_ADDRESSING } from '../messages/message.ts';
import { IncomingDictionary, OutgoingDictionary, STATIC_DICTIONARY } from './dictionaries.ts';
import { readBinaryXml } from './reader.ts';
import { writeBinaryXml } from './writer.ts';

export const BINARY_TYPE = 'application/soap+msbin1';
const BINARY_SESSION_TYPE = 'application/soap+msbinsession1';

const version = SOAP_12_ADDRESSING;

/** Messages as binary XML with the static dictionary. Each message stands alone. */
export function binaryEncoder(maxDepth?: number): MessageEncoder {
  return encoder(
    BINARY_TYPE,
    (message) => writeBinaryXml(writeEnvelope(message, version), STATIC_DICTIONARY),
    (bytes) => readEnvelope(readBinaryXml(bytes, STATIC_DICTIONARY, maxDepth), version),
  );
}

/** Messages as binary XML in which each name is spelt out only once. It remembers, so each session needs its own. */
export function binarySessionEncoder(maxDepth?: number): MessageEncoder {
  const outgoing = new OutgoingDictionary();
  const incoming = new IncomingDictionary();
  return encoder(
    BINARY_SESSION_TYPE,
    (message) => {
      const document = writeBinaryXml(writeEnvelope(message, version), outgoing);
      return Buffer.concat([outgoing.takeAdditions(), document]);
    },
    (bytes) => readEnvelope(readBinaryXml(incoming.readAdditions(bytes), incoming, maxDepth), version),
  );
}

function encoder(
  contentType: string,
  write: (message: Message) => Buffer,
  decode: (bytes: Buffer) => Message,
): MessageEncoder {
  return {
    encoding: 'binary',
    version,
    contentType,
    accepts: (offered) => offered === contentType || parseMediaType(offered).type === contentType,
    encode: (message) => ({ bytes: write(message), contentType }),
    decode,
  };
}
