import { describeValue, FormatException } from '../errors.ts';
import {
  compareBigints,
  ExactValue,
  formatFraction,
  parseFraction,
  TICKS_PER_DAY,
  TICKS_PER_HOUR,
  TICKS_PER_MILLISECOND,
  TICKS_PER_MINUTE,
  TICKS_PER_SECOND,
} from './exact-value.ts';

const PATTERN =
  /^(-?)P(?=.)(?:(\d{1,20})Y)?(?:(\d{1,20})M)?(?:(\d{1,20})D)?(?:T(?=.)(?:(\d{1,20})H)?(?:(\d{1,20})M)?(?:(\d{1,20})(?:\.(\d+))?S)?)?$/;

export interface DurationParts {
  days?: number;
  hours?: number;
  minutes?: number;
  seconds?: number;
  milliseconds?: number;
}

/** .NET's `TimeSpan`: a length of time, exact to 100 nanoseconds. Its text is XML's: `PT3M25S`. */
export class Duration extends ExactValue {
  static readonly zero: Duration = new Duration(0n);

  readonly ticks: bigint;

  constructor(ticks: bigint) {
    super();
    if (ticks !== BigInt.asIntN(64, ticks)) throw new FormatException('A duration ends at about ±29,000 years.');
    this.ticks = ticks;
  }

  static parse(text: string): Duration {
    const match = PATTERN.exec(text.trim());
    if (!match) throw new FormatException(`${describeValue(text)} is not a duration. Write it as in P1DT2H3M4.5S.`);
    const part = (index: number): bigint => BigInt(match[index] ?? 0);
    // .NET never writes years or months, and reads them as 365 and 30 days.
    const days = (part(2) + part(3) / 12n) * 365n + (part(3) % 12n) * 30n + part(4);
    const seconds = ((days * 24n + part(5)) * 60n + part(6)) * 60n + part(7);
    const ticks = seconds * TICKS_PER_SECOND + parseFraction(match[8]);
    return new Duration(match[1] ? -ticks : ticks);
  }

  static from({ days = 0, hours = 0, minutes = 0, seconds = 0, milliseconds = 0 }: DurationParts): Duration {
    const total = (((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000 + milliseconds;
    if (!Number.isFinite(total)) throw new FormatException('Each part of a duration must be a finite number.');
    const whole = Math.trunc(total);
    return new Duration(BigInt(whole) * TICKS_PER_MILLISECOND + BigInt(Math.round((total - whole) * 10_000)));
  }

  get totalMilliseconds(): number {
    return Number(this.ticks) / Number(TICKS_PER_MILLISECOND);
  }

  get totalSeconds(): number {
    return Number(this.ticks) / Number(TICKS_PER_SECOND);
  }

  add(other: Duration): Duration {
    return new Duration(this.ticks + other.ticks);
  }

  compare(other: Duration): -1 | 0 | 1 {
    return compareBigints(this.ticks, other.ticks);
  }

  toString(): string {
    if (this.ticks === 0n) return 'PT0S';
    const ticks = this.ticks < 0n ? -this.ticks : this.ticks;
    const unit = (count: bigint, letter: string): string => (count ? `${count}${letter}` : '');
    const belowMinute = ticks % TICKS_PER_MINUTE;
    const time =
      unit((ticks % TICKS_PER_DAY) / TICKS_PER_HOUR, 'H') +
      unit((ticks % TICKS_PER_HOUR) / TICKS_PER_MINUTE, 'M') +
      (belowMinute ? `${belowMinute / TICKS_PER_SECOND}${formatFraction(ticks)}S` : '');
    return `${this.ticks < 0n ? '-' : ''}P${unit(ticks / TICKS_PER_DAY, 'D')}${time && `T${time}`}`;
  }
}
