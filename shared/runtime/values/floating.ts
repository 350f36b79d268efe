import { describeValue, FormatException } from '../errors.ts';

const SPECIAL = new Map([
  ['INF', Infinity],
  ['-INF', -Infinity],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
  ['NaN', NaN],
]);

export function parseFloating(text: string): number {
  const trimmed = text.trim();
  if (/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(trimmed)) return Number(trimmed);
  const special = SPECIAL.get(trimmed);
  if (special === undefined) throw new FormatException(`${describeValue(text)} is not a number.`);
  return special;
}

/** The 32-bit number nearest to the text. Its 64-bit reading may lie halfway between two, and then the digits decide. */
export function parseFloat32(text: string): number {
  const wide = parseFloating(text);
  const near = Math.fround(wide);
  const other = 2 * wide - near;
  if (other === near || Math.fround(other) !== other || !Number.isFinite(other)) return near;
  const digits = (number: string): string =>
    number
      .replace(/e.*|\D/gi, '')
      .replace(/^0+/, '')
      .padEnd(100, '0');
  const [given, halfway] = [digits(text), digits(wide.toPrecision(100))];
  return given !== halfway && given > halfway === Math.abs(other) > Math.abs(near) ? other : near;
}

/** The shortest text that reads back as the same 64-bit number, spelt as .NET spells it. */
export function formatDouble(value: number): string {
  return spell(value, 17);
}

/** The shortest text that reads back as the same 32-bit number. */
export function formatFloat(value: number): string {
  const single = Math.fround(value);
  for (let digits = 1; digits <= 9 && single !== 0; digits++) {
    const short = roundToEven(single, digits);
    if (parseFloat32(String(short)) === single) return spell(short, 9);
  }
  return spell(single, 9);
}

/** `toPrecision` rounds a tie away from zero, and .NET rounds it to the even digit. */
function roundToEven(value: number, digits: number): number {
  const longer = value.toExponential(digits);
  const roundsDown = /[02468]\.?5e/.test(longer) && Number(longer) === value;
  return Number(roundsDown ? longer.replace('5e', 'e') : value.toPrecision(digits));
}

/** .NET turns to an exponent below 0.0001, and where more than `precision` digits would precede the point. */
function spell(value: number, precision: number): string {
  if (!Number.isFinite(value)) return String(value).replace('Infinity', 'INF');
  if (value === 0) return Object.is(value, -0) ? '-0' : '0';
  const [mantissa = '', power = ''] = value.toExponential().split('e');
  const exponent = Number(power);
  if (exponent >= -4 && exponent < precision) return String(value);
  return `${mantissa}E${power[0]}${power.slice(1).padStart(2, '0')}`;
}
