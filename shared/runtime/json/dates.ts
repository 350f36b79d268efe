import { describeValue, FormatException } from '../errors.ts';
import { DateTime } from '../values/date-time.ts';
import { TICKS_PER_MILLISECOND, TICKS_PER_MINUTE } from '../values/exact-value.ts';

const EPOCH = DateTime.fromDate(new Date(0)).ticks;
const PATTERN = /^\/Date\((-?\d{1,15})(?:([+-])(\d\d)(\d\d))?\)\/$/;
const LARGEST_OFFSET = 14 * 60;

/**
 * A date-time as WCF's JSON has it: `/Date(1797759000000)/`, in whole milliseconds since 1970 in UTC. An offset such as
 * `+0200` follows unless the value is in UTC. It never changes the instant. No zone is written as `+0000`.
 */
export function formatJsonDate({ utcTicks, zone }: DateTime): string {
  const milliseconds = (utcTicks - EPOCH) / TICKS_PER_MILLISECOND;
  if (zone === 'utc') return `/Date(${milliseconds})/`;
  const minutes = zone === 'unspecified' ? 0 : Math.abs(zone);
  const digits = String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, '0');
  return `/Date(${milliseconds}${Number(zone) < 0 ? '-' : '+'}${digits})/`;
}

export function parseJsonDate(text: string): DateTime {
  const [, milliseconds, sign, hours, minutes] = PATTERN.exec(text) ?? [];
  if (milliseconds === undefined) {
    throw new FormatException(
      `${describeValue(text)} is not a dateTime in WCF's JSON. Write the milliseconds since 1970, as in "/Date(1797759000000)/".`,
    );
  }
  const ticks = EPOCH + BigInt(milliseconds) * TICKS_PER_MILLISECOND;
  if (!sign) return new DateTime(ticks, 'utc');
  const size = Number(hours) * 60 + Number(minutes);
  if (size === 0) return new DateTime(ticks);
  const offset = sign === '-' ? 0 - size : size;
  const reading = ticks + BigInt(offset) * TICKS_PER_MINUTE;
  // West of Greenwich, .NET's default date is a reading before the year 1.
  return size > LARGEST_OFFSET || reading < 0n ? new DateTime(ticks, 'utc') : new DateTime(reading, offset);
}
