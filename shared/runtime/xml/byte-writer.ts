/** Up to this length a loop is quicker than a call into Node's native code. */
const SHORT = 64;

/** A buffer that grows as it is written to. Numbers are little-endian. */
export class ByteWriter {
  #buffer = Buffer.allocUnsafe(512);
  #length = 0;

  get length(): number {
    return this.#length;
  }

  byte(value: number): this {
    this.#reserve(1);
    this.#buffer[this.#length++] = value;
    return this;
  }

  /** A whole number, signed or not, in 1, 2 or 4 bytes. */
  integer(value: number, size: number): this {
    for (let shift = 0; shift < 8 * size; shift += 8) this.byte((value >> shift) & 0xff);
    return this;
  }

  /** A count in as few bytes as it needs: 7 bits in each, low ones first, with the top bit set while more follow. */
  varint(value: number): this {
    let rest = value;
    for (; rest >= 0x80; rest >>>= 7) this.byte((rest & 0x7f) | 0x80);
    return this.byte(rest);
  }

  bytes(bytes: Uint8Array): this {
    this.#reserve(bytes.length);
    this.#buffer.set(bytes, this.#length);
    this.#length += bytes.length;
    return this;
  }

  utf8(text: string): this {
    if (text.length <= SHORT && this.#ascii(text)) return this;
    this.#reserve(Buffer.byteLength(text));
    this.#length += this.#buffer.write(text, this.#length);
    return this;
  }

  /** A varint byte count, then UTF-8. */
  string(text: string): this {
    return this.varint(utf8Size(text)).utf8(text);
  }

  /** Adds one to a byte already written. */
  increment(position: number): void {
    this.#buffer[position] = (this.#buffer[position] ?? 0) + 1;
  }

  finish(): Buffer {
    return this.#buffer.subarray(0, this.#length);
  }

  /** Writes the text if all of it is ASCII, and says whether it was. */
  #ascii(text: string): boolean {
    this.#reserve(text.length);
    const buffer = this.#buffer;
    let end = this.#length;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 0x7f) return false;
      buffer[end++] = code;
    }
    this.#length = end;
    return true;
  }

  #reserve(count: number): void {
    if (this.#length + count <= this.#buffer.length) return;
    // Long steps copy less, and the pages of a large buffer cost nothing until they are written to.
    const larger = Buffer.allocUnsafe(4 * this.#buffer.length + count);
    this.#buffer.copy(larger, 0, 0, this.#length);
    this.#buffer = larger;
  }
}

export function utf8Size(text: string): number {
  if (text.length > SHORT) return Buffer.byteLength(text);
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) > 0x7f) return Buffer.byteLength(text);
  return text.length;
}
