import { isUtf8 } from 'node:buffer';
import { XmlException } from '../errors.ts';

/** Up to this length a loop is quicker than a call into Node's native code. */
const SHORT = 24;

/** Reads a buffer from front to back. Every count is checked against what is left before anything is made. */
export class ByteReader {
  readonly #buffer: Buffer;
  #position = 0;

  constructor(buffer: Buffer) {
    this.#buffer = buffer;
  }

  get remaining(): number {
    return this.#buffer.length - this.#position;
  }

  byte(): number {
    return this.#buffer[this.#skip(1)] as number;
  }

  signed(size: 1 | 2 | 4): number {
    return this.#buffer.readIntLE(this.#skip(size), size);
  }

  unsigned(size: 1 | 2 | 4): number {
    return size === 1 ? this.byte() : this.#buffer.readUIntLE(this.#skip(size), size);
  }

  varint(): number {
    let value = 0;
    for (let shift = 0; shift <= 28; shift += 7) {
      const byte = this.byte();
      if (shift === 28 && byte > 7) break;
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
    throw this.malformed('a count takes more than 31 bits');
  }

  bytes(count: number): Buffer {
    return this.#buffer.subarray(this.#skip(count), this.#position);
  }

  utf8(count: number): string {
    const start = this.#skip(count);
    const ascii = count <= SHORT ? this.#ascii(start) : undefined;
    if (ascii !== undefined) return ascii;
    const text = this.#buffer.toString('utf8', start, this.#position);
    if (text.includes('\ufffd') && !isUtf8(this.#buffer.subarray(start, this.#position))) {
      throw this.malformed('a text is not valid UTF-8');
    }
    return text;
  }

  /** A varint byte count, then UTF-8. */
  string(): string {
    return this.utf8(this.varint());
  }

  malformed(problem: string): XmlException {
    return new XmlException(
      `The binary XML is not well formed at byte ${this.#position}: ${problem}. Check that both sides use the same binding.`,
    );
  }

  #ascii(start: number): string | undefined {
    const codes = new Array<number>(this.#position - start);
    for (let index = 0; index < codes.length; index++) {
      const code = this.#buffer[start + index] as number;
      if (code > 0x7f) return undefined;
      codes[index] = code;
    }
    return String.fromCharCode(...codes);
  }

  /** Moves past some bytes, and gives the position of the first. */
  #skip(count: number): number {
    if (count > this.remaining) throw this.malformed('it ends in the middle of a record');
    this.#position += count;
    return this.#position - count;
  }
}
