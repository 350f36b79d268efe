export const UNIQUE_ID = /^urn:uuid:[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
export const UNIQUE_ID_PREFIX = 'urn:uuid:';

/** Where each of a guid's 16 bytes stands in its text. The first three groups are little-endian. */
const PLACES = [6, 4, 2, 0, 11, 9, 16, 14, 19, 21, 24, 26, 28, 30, 32, 34];
const HEX = '0123456789abcdef';

/** The guid must be in lower case. */
export function guidToBytes(guid: string): Uint8Array {
  const digit = (place: number): number => HEX.indexOf(guid.charAt(place));
  return new Uint8Array(PLACES.map((place) => 16 * digit(place) + digit(place + 1)));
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
