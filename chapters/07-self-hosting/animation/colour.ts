import names from 'color-name';

/** Red, green and blue, each from 0 to 255. */
export type Colour = readonly [number, number, number];

export const { black, white } = names;

const byName = new Map<string, Colour>(Object.entries(names));

/** Reads a hex value or a CSS name, ignoring case. Else red. */
export function parseColour(text: string): Colour {
  const wanted = text.trim().toLowerCase();
  return byName.get(wanted) ?? parseHex(wanted) ?? names.red;
}

/** CSS's `#rgb` and `#rrggbb`. An opacity after them is ignored. */
function parseHex(text: string): Colour | undefined {
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) return;
  const short = text.length <= 5;
  const digits = text.slice(1).replace(/./g, short ? '$&$&' : '$&');
  const bytes = Buffer.from(digits, 'hex');
  return [bytes.readUInt8(0), bytes.readUInt8(1), bytes.readUInt8(2)];
}

export function toHex(colour: Colour): string {
  return `#${Buffer.from(colour).toString('hex')}`;
}

/** The colour that lies a fraction of the way from one to another. */
export function mix(from: Colour, to: Colour, fraction: number): Colour {
  const part = (index: 0 | 1 | 2): number =>
    Math.round(from[index] + (to[index] - from[index]) * fraction);
  return [part(0), part(1), part(2)];
}
