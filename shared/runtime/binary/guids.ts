/** Where each of a guid's 16 bytes stands in its text. The first three groups are little-endian. */
const PLACES = [6, 4, 2, 0, 11, 9, 16, 14, 19, 21, 24, 26, 28, 30, 32, 34];
const HEX = '0123456789abcdef';

/** The guid must be in lower case. */
export function guidToBytes(guid: string): Uint8Array {
  const bytes = new Uint8Array(PLACES.length);
  PLACES.forEach((place, index) => {
    bytes[index] = 16 * hexDigit(guid.charCodeAt(place)) + hexDigit(guid.charCodeAt(place + 1));
  });
  return bytes;
}

/** The digit 0 has the code 48, and the letter a, which stands for 10, has 97. */
function hexDigit(code: number): number {
  return code < 97 ? code - 48 : code - 87;
}

const scratch = Buffer.from('00000000-0000-0000-0000-000000000000');

export function guidFromBytes(bytes: Uint8Array): string {
  PLACES.forEach((place, index) => {
    const byte = bytes[index] ?? 0;
    scratch[place] = HEX.charCodeAt(byte >> 4);
    scratch[place + 1] = HEX.charCodeAt(byte & 15);
  });
  return scratch.toString('latin1');
}
