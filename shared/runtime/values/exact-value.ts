/** A value that JavaScript has no exact type for. It prints, logs and turns into JSON as its XML text. */
export abstract class ExactValue {
  abstract toString(): string;

  toJSON(): string {
    return this.toString();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }
}

/** .NET counts time in ticks of 100 nanoseconds. */
export const TICKS_PER_MILLISECOND = 10_000n;
export const TICKS_PER_SECOND = 1000n * TICKS_PER_MILLISECOND;
export const TICKS_PER_MINUTE = 60n * TICKS_PER_SECOND;
export const TICKS_PER_HOUR = 60n * TICKS_PER_MINUTE;
export const TICKS_PER_DAY = 24n * TICKS_PER_HOUR;

/** The digits after a decimal point, as ticks. Digits past the seventh are dropped. */
export function parseFraction(digits = ''): bigint {
  return BigInt(digits.slice(0, 7).padEnd(7, '0'));
}

/** The part of `ticks` below a second, as `.5`; nothing when it is zero. */
export function formatFraction(ticks: bigint): string {
  return `.${String(ticks % TICKS_PER_SECOND).padStart(7, '0')}`.replace(/\.?0*$/, '');
}

export function compareBigints(a: bigint, b: bigint): -1 | 0 | 1 {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}
