// Binary XML (MC-NBFX) is a series of records. The first byte of each says what it is.

/** The codes of one kind of record that carries a name: spelt out or as a dictionary id, and with which prefix. */
export interface NameCodes {
  /** The name spelt out, without a prefix. The next code is the same with a prefix. */
  readonly spelt: number;
  /** The name as an id, without a prefix. The next code is the same with a prefix. */
  readonly id: number;
  /** The first of 26 codes that stand for the prefixes a to z. */
  readonly letterAndId: number;
  readonly letterAndSpelt: number;
}

export const ATTRIBUTE: NameCodes = { spelt: 0x04, id: 0x06, letterAndId: 0x0c, letterAndSpelt: 0x26 };
export const ELEMENT: NameCodes = { spelt: 0x40, id: 0x42, letterAndId: 0x44, letterAndSpelt: 0x5e };
export const LAST_ELEMENT_CODE = 0x77;

/** A namespace declaration. Here too the next code is the same with a prefix. */
export const XMLNS = { spelt: 0x08, id: 0x0a } as const;

export const END_ELEMENT = 0x01;
export const COMMENT = 0x02;
export const ARRAY = 0x03;

/** Text records. Each code is even; the odd one after it is the same text followed by the end of the element. */
export const TEXT = {
  zero: 0x80,
  one: 0x82,
  false: 0x84,
  true: 0x86,
  int8: 0x88,
  int16: 0x8a,
  int32: 0x8c,
  int64: 0x8e,
  float: 0x90,
  double: 0x92,
  decimal: 0x94,
  dateTime: 0x96,
  // The number in these names is the size in bits of the byte count that follows the code.
  chars8: 0x98,
  chars16: 0x9a,
  chars32: 0x9c,
  bytes8: 0x9e,
  bytes16: 0xa0,
  bytes32: 0xa2,
  startList: 0xa4,
  endList: 0xa6,
  empty: 0xa8,
  dictionary: 0xaa,
  uniqueId: 0xac,
  duration: 0xae,
  guid: 0xb0,
  uint64: 0xb2,
  bool: 0xb4,
  utf16Chars8: 0xb6,
  utf16Chars16: 0xb8,
  utf16Chars32: 0xba,
  qname: 0xbc,
} as const;

/** The prefixes that have codes of their own. */
export const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
