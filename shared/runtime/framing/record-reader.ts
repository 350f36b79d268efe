import { type FramingFault, FramingViolation, unexpectedRecord } from './faults.ts';
import { type FramingRecord, RECORD } from './records.ts';

interface Limit {
  readonly bytes: number;
  readonly fault: FramingFault;
}

const FIXED_SIZES = new Map<number, number>([
  [RECORD.version, 2],
  [RECORD.mode, 1],
  [RECORD.knownEncoding, 1],
  [RECORD.end, 0],
  [RECORD.upgradeResponse, 0],
  [RECORD.preambleAck, 0],
  [RECORD.preambleEnd, 0],
]);

const TEXT_LIMITS = new Map<number, Limit>([
  [RECORD.via, { bytes: 2048, fault: 'ViaTooLong' }],
  [RECORD.extensibleEncoding, { bytes: 256, fault: 'ContentTypeTooLong' }],
  [RECORD.upgradeRequest, { bytes: 256, fault: 'UpgradeInvalid' }],
  [RECORD.fault, { bytes: 256, fault: 'InvalidRecordSequence' }],
]);

/** Cuts records out of a stream that arrives in pieces of any size. It never holds more than has really arrived. */
export class RecordReader {
  /** Nothing may be sent before the preamble has chosen an endpoint, whose limit then applies. */
  maxEnvelopeSize = 0;
  #bytes: Buffer = Buffer.alloc(0);
  #later: Buffer[] = [];
  #size = 0;
  /** How many bytes the next record is known to take. Pieces are joined only once they are all here. */
  #needed = 1;

  get isEmpty(): boolean {
    return this.#size === 0;
  }

  push(piece: Buffer): void {
    if (this.#size === 0) this.#bytes = piece;
    else this.#later.push(piece);
    this.#size += piece.length;
  }

  /** The next record, or undefined until all of it has arrived. One that is too large is refused at its first bytes. */
  next(): FramingRecord | undefined {
    if (this.#size < this.#needed) return undefined;
    if (this.#later.length > 0) this.#bytes = Buffer.concat([this.#bytes, ...this.#later.splice(0)]);
    const bytes = this.#bytes;
    const type = bytes.readUInt8(0);
    const [start, size] = this.#locatePayload(type) ?? [bytes.length + 1, 0];
    this.#needed = start + size;
    if (bytes.length < this.#needed) return undefined;

    this.#bytes = bytes.subarray(start + size);
    this.#size = this.#bytes.length;
    this.#needed = 1;
    return { type, payload: bytes.subarray(start, start + size) };
  }

  #locatePayload(type: number): [start: number, size: number] | undefined {
    const fixed = FIXED_SIZES.get(type);
    if (fixed !== undefined) return [1, fixed];
    const limit: Limit | undefined =
      type === RECORD.envelope
        ? { bytes: this.maxEnvelopeSize, fault: 'MaxMessageSizeExceededFault' }
        : TEXT_LIMITS.get(type);
    if (!limit) throw unexpectedRecord(type);

    // The size comes 7 bits at a time, low ones first. The top bit of a byte says that another follows.
    let size = 0;
    for (let index = 1; index <= 5; index++) {
      const byte = this.#bytes[index];
      if (byte === undefined) return undefined;
      size += (byte & 0x7f) * 128 ** (index - 1);
      if (size > Math.min(limit.bytes, 2 ** 31 - 1)) break;
      if (byte < 0x80) return [index + 1, size];
    }
    throw new FramingViolation(limit.fault, `announced a record of more than ${limit.bytes} bytes`);
  }
}
