import { ByteWriter } from '../xml/byte-writer.ts';

// .NET message framing (MC-NMF) marks where messages start and end in a stream of bytes. A session goes like this:
//
//   client:   version  mode  via  knownEncoding  preambleEnd                envelope …  end
//   service:                                                  preambleAck   envelope …  end

/** The first byte of each record. */
export const RECORD = {
  version: 0x00,
  mode: 0x01,
  via: 0x02,
  knownEncoding: 0x03,
  extensibleEncoding: 0x04,
  envelope: 0x06,
  end: 0x07,
  fault: 0x08,
  upgradeRequest: 0x09,
  upgradeResponse: 0x0a,
  preambleAck: 0x0b,
  preambleEnd: 0x0c,
} as const;

export const MAJOR_VERSION = 1;
/** Either side may send at any time. The other modes are for streamed and queued transfer. */
export const DUPLEX_MODE = 2;
export const BINARY_WITH_SESSION_DICTIONARY = 8;

export interface FramingRecord {
  readonly type: number;
  readonly payload: Buffer;
}

/** A record whose payload starts with its own size. */
export function sizedRecord(type: number, payload: Buffer | string): Buffer {
  const bytes = typeof payload === 'string' ? Buffer.from(payload) : payload;
  return new ByteWriter().byte(type).varint(bytes.length).bytes(bytes).finish();
}

/** What a client says first: how it will talk, and to which endpoint. */
export function preamble(via: URL): Buffer {
  return Buffer.concat([
    Buffer.of(RECORD.version, MAJOR_VERSION, 0, RECORD.mode, DUPLEX_MODE),
    sizedRecord(RECORD.via, via.href),
    Buffer.of(RECORD.knownEncoding, BINARY_WITH_SESSION_DICTIONARY),
  ]);
}
