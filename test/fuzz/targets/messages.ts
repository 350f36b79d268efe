// The encodings of a SOAP message, each through the envelope reader and the deserializer, and back out as an echo.
import { binaryEncoder } from '../../../shared/runtime/binary/binary-encoder.ts';
import { STATIC_DICTIONARY } from '../../../shared/runtime/binary/dictionaries.ts';
import { writeBinaryXml } from '../../../shared/runtime/binary/writer.ts';
import { textEncoder } from '../../../shared/runtime/encoding/text-encoder.ts';
import { mtomSessionEncoder } from '../../../shared/runtime/mtom/mtom-encoder.ts';
import { writeXml } from '../../../shared/runtime/xml/text-writer.ts';
import { damagedEnvelope, goodRequest, serve, VERSION } from '../echo-service.ts';
import type { Subject } from '../engine.ts';
import { mutateBytes, mutateText } from '../mutations.ts';
import type { Random } from '../random.ts';

const MIME_WORDS = ['--', 'Content-ID', 'cid:', 'boundary', 'start', 'base64', '\r\n\r\n', '\r\n ', '<', '>'];

function subject(encoder: ReturnType<typeof textEncoder>, generate: Subject['generate']): Subject {
  return { generate, run: (input) => serve(encoder.decode(input, encoder.contentType), encoder.encode) };
}

export function damagedText(random: Random): Buffer {
  if (!random.oneIn(4)) return Buffer.from(writeXml(damagedEnvelope(random)));
  const { bytes } = textEncoder(VERSION).encode(goodRequest(random));
  return random.oneIn(4) ? mutateBytes(random, bytes) : Buffer.from(mutateText(random, bytes.toString()));
}

export function damagedBinary(random: Random): Buffer {
  if (random.oneIn(3)) return writeBinaryXml(damagedEnvelope(random), STATIC_DICTIONARY);
  return mutateBytes(random, binaryEncoder().encode(goodRequest(random)).bytes);
}

export const deserializer = () => subject(textEncoder(VERSION), damagedText);

export const binary = () => subject(binaryEncoder(), damagedBinary);

/** This encoder puts the content type in front of the parts, so that is damaged too. */
export function mtom(): Subject {
  const encoder = mtomSessionEncoder(VERSION);
  return subject(encoder, (random) => {
    const { bytes } = encoder.encode(goodRequest(random, 'base64Binary', Buffer.alloc(800, 'a')));
    // A boundary is random, and a case must be the same each time.
    const text = bytes.toString('latin1').replace(/uuid:[\da-f-]{36}/g, 'edge');
    if (random.oneIn(4)) return mutateBytes(random, Buffer.from(text, 'latin1'));
    return Buffer.from(mutateText(random, text, MIME_WORDS), 'latin1');
  });
}
