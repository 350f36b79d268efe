import { describeValue, FormatException } from '../errors.ts';
import { compareBigints, ExactValue } from './exact-value.ts';

const MAX_SCALE = 28;
const LIMIT = 2n ** 96n;

/** Anything that stands for a decimal in arithmetic: `price.multiply(3)`, `price.add('0.50')`. */
export type DecimalLike = Decimal | string | number | bigint;

/** .NET's `decimal`: a 96-bit whole number of units, and a scale that says where the point goes. `1.50` stays `1.50`. */
export class Decimal extends ExactValue {
  static readonly zero: Decimal = new Decimal(0n, 0);

  /** The digits without the point: 150 for `1.50`. */
  readonly units: bigint;
  /** How many of the digits follow the point: 2 for `1.50`. */
  readonly scale: number;

  /** Digits that do not fit are rounded away, half to even, as in .NET. A whole part that does not fit is an error. */
  constructor(units: bigint, scale: number) {
    super();
    if (!Number.isInteger(scale) || scale < 0) throw new FormatException(`${scale} is not the scale of a decimal.`);
    let kept = Math.min(scale, MAX_SCALE);
    while (kept >= 0 && abs(rescale(units, scale, kept)) >= LIMIT) kept--;
    if (kept < 0) throw new FormatException(`The number is too large for a decimal, which ends at ±${LIMIT - 1n}.`);
    this.units = rescale(units, scale, kept);
    this.scale = kept;
  }

  static parse(text: string): Decimal {
    const [, sign = '', whole = '', fraction = ''] = /^([+-]?)(\d{0,99})(?:\.(\d{0,99}))?$/.exec(text.trim()) ?? [];
    if (whole + fraction === '') {
      throw new FormatException(`${describeValue(text)} is not a decimal. Write digits and a point, as in 19.99.`);
    }
    return new Decimal(BigInt(sign + whole + fraction), fraction.length);
  }

  static from(value: DecimalLike): Decimal {
    if (value instanceof Decimal) return value;
    if (typeof value !== 'number') return Decimal.parse(String(value));
    return Decimal.parse(value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 21 }));
  }

  add(other: DecimalLike): Decimal {
    const [a, b, scale] = align(this, Decimal.from(other));
    return new Decimal(a + b, scale);
  }

  subtract(other: DecimalLike): Decimal {
    const [a, b, scale] = align(this, Decimal.from(other));
    return new Decimal(a - b, scale);
  }

  multiply(other: DecimalLike): Decimal {
    const { units, scale } = Decimal.from(other);
    return new Decimal(this.units * units, this.scale + scale);
  }

  /** The quotient, rounded half to even to `places` digits after the point. */
  divide(other: DecimalLike, places: number): Decimal {
    const [a, b] = align(this, Decimal.from(other));
    if (b === 0n) throw new RangeError('A decimal cannot be divided by zero.');
    return new Decimal(divideToEven(a * 10n ** BigInt(places), b), places);
  }

  /** The value with exactly `places` digits after the point, rounded half to even. */
  round(places: number): Decimal {
    return new Decimal(rescale(this.units, this.scale, places), places);
  }

  compare(other: DecimalLike): -1 | 0 | 1 {
    const [a, b] = align(this, Decimal.from(other));
    return compareBigints(a, b);
  }

  /** Equal in value, whatever the scale: `1.5` equals `1.50`. */
  equals(other: DecimalLike): boolean {
    return this.compare(other) === 0;
  }

  /** The nearest JavaScript number, which may not be exact. */
  toNumber(): number {
    return Number(this.toString());
  }

  toString(): string {
    const digits = String(abs(this.units)).padStart(this.scale + 1, '0');
    const point = digits.length - this.scale;
    return `${this.units < 0n ? '-' : ''}${digits.slice(0, point)}${this.scale ? '.' : ''}${digits.slice(point)}`;
  }
}

function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function align(a: Decimal, b: Decimal): [a: bigint, b: bigint, scale: number] {
  const scale = Math.max(a.scale, b.scale);
  return [rescale(a.units, a.scale, scale), rescale(b.units, b.scale, scale), scale];
}

function rescale(units: bigint, from: number, to: number): bigint {
  if (to === from) return units;
  return to > from ? units * 10n ** BigInt(to - from) : divideToEven(units, 10n ** BigInt(from - to));
}

function divideToEven(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const pastHalf = compareBigints(2n * abs(dividend % divisor), abs(divisor));
  if (pastHalf < 0 || (pastHalf === 0 && quotient % 2n === 0n)) return quotient;
  return dividend < 0n === divisor < 0n ? quotient + 1n : quotient - 1n;
}
