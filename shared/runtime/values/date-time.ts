import { describeValue, FormatException } from '../errors.ts';
import { Duration } from './duration.ts';
import {
  compareBigints,
  ExactValue,
  formatFraction,
  parseFraction,
  TICKS_PER_MILLISECOND,
  TICKS_PER_MINUTE,
} from './exact-value.ts';

const PATTERN = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d:\d\d)(?:\.(\d+))?)?(Z|[+-](?:0\d|1[0-4]):[0-5]\d)?$/;
const MILLISECONDS_BEFORE_1970 = 62_135_596_800_000;
const MAX_TICKS = 3_155_378_975_999_999_999n;

/** What follows the time: `Z`, an offset in minutes east of UTC, or nothing. */
export type Zone = 'utc' | number | 'unspecified';

/**
 * .NET's `DateTime`: a reading of the calendar and the clock, exact to 100 nanoseconds, with the zone it was written
 * with. `year`, `day`, `hour` and the rest are that reading; the machine's own zone never changes them.
 */
export class DateTime extends ExactValue {
  static readonly min: DateTime = new DateTime(0n);

  /** The reading, in ticks since the start of year 1. */
  readonly ticks: bigint;
  readonly zone: Zone;

  constructor(ticks: bigint, zone: Zone = 'unspecified') {
    super();
    if (ticks < 0n || ticks > MAX_TICKS) throw new FormatException('A dateTime lies in the years 1 to 9999.');
    this.ticks = ticks;
    this.zone = zone;
  }

  /** Reads `2026-12-20`, `2026-12-20T09:30:00`, and the latter with a fraction, `Z` or an offset such as `+02:00`. */
  static parse(text: string): DateTime {
    const [, day, time = '00:00:00', fraction, zone] = PATTERN.exec(text.trim()) ?? [];
    const reading = new Date(`${day}T${time}Z`);
    // Date turns 30 February into 2 March, so a real date is one that comes back unchanged.
    if (Number.isNaN(reading.getTime()) || !reading.toISOString().startsWith(`${day}T${time}`)) {
      throw new FormatException(`${describeValue(text)} is not a dateTime. Write it as in 2026-12-20T09:30:00.`);
    }
    const rounding = Number(fraction?.[7]) >= 5 ? 1n : 0n; // as .NET does with a digit past the seventh
    return new DateTime(DateTime.fromDate(reading).ticks + parseFraction(fraction) + rounding, parseZone(zone));
  }

  /** The same instant, in UTC. */
  static fromDate(date: Date): DateTime {
    if (Number.isNaN(date.getTime())) throw new FormatException('An invalid Date cannot become a dateTime.');
    return new DateTime(BigInt(date.getTime() + MILLISECONDS_BEFORE_1970) * TICKS_PER_MILLISECOND, 'utc');
  }

  static now(): DateTime {
    return DateTime.fromDate(new Date());
  }

  get year(): number {
    return dateAt(this.ticks).getUTCFullYear();
  }

  /** From 1 (January) to 12. */
  get month(): number {
    return dateAt(this.ticks).getUTCMonth() + 1;
  }

  get day(): number {
    return dateAt(this.ticks).getUTCDate();
  }

  /** From 0 (Sunday) to 6. */
  get dayOfWeek(): number {
    return dateAt(this.ticks).getUTCDay();
  }

  get hour(): number {
    return dateAt(this.ticks).getUTCHours();
  }

  get minute(): number {
    return dateAt(this.ticks).getUTCMinutes();
  }

  get second(): number {
    return dateAt(this.ticks).getUTCSeconds();
  }

  /** The instant in ticks. A reading without a zone is taken as UTC. */
  get utcTicks(): bigint {
    return typeof this.zone === 'number' ? this.ticks - BigInt(this.zone) * TICKS_PER_MINUTE : this.ticks;
  }

  add(duration: Duration): DateTime {
    return new DateTime(this.ticks + duration.ticks, this.zone);
  }

  /** How long after `earlier` this is. */
  since(earlier: DateTime): Duration {
    return new Duration(this.utcTicks - earlier.utcTicks);
  }

  compare(other: DateTime): -1 | 0 | 1 {
    return compareBigints(this.utcTicks, other.utcTicks);
  }

  /** The instant as a JavaScript date, which keeps neither the zone nor anything below a millisecond. */
  toDate(): Date {
    return dateAt(this.utcTicks);
  }

  toString(): string {
    return dateAt(this.ticks).toISOString().slice(0, 19) + formatFraction(this.ticks) + formatZone(this.zone);
  }
}

function dateAt(ticks: bigint): Date {
  return new Date(Number(ticks / TICKS_PER_MILLISECOND) - MILLISECONDS_BEFORE_1970);
}

function parseZone(text: string | undefined): Zone {
  if (text === undefined) return 'unspecified';
  if (text === 'Z') return 'utc';
  const minutes = Number(text.slice(1, 3)) * 60 + Number(text.slice(4));
  return text.startsWith('-') ? 0 - minutes : minutes;
}

function formatZone(zone: Zone): string {
  if (typeof zone !== 'number') return zone === 'utc' ? 'Z' : '';
  const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');
  return `${zone < 0 ? '-' : '+'}${twoDigits(Math.abs(zone) / 60)}:${twoDigits(Math.abs(zone) % 60)}`;
}
