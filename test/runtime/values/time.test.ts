import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { DateTime, Duration, FormatException } from 'wcf-workshop';

afterEach(() => vi.unstubAllEnvs());

describe('DateTime', () => {
  it('keeps its ticks and its zone through its text', () => {
    const zones = fc.oneof(fc.constantFrom('utc', 'unspecified'), fc.integer({ min: -840, max: 840 }));
    const property = fc.property(fc.bigInt(0n, 3155378975999999999n), zones, (ticks, zone) => {
      expect(DateTime.parse(String(new DateTime(ticks, zone)))).toMatchObject({ ticks, zone });
    });
    fc.assert(property, { seed: 1 });
  });

  it.each(['UTC', 'Pacific/Kiritimati', 'America/St_Johns'])('reads the same on a machine in %s', (zone) => {
    vi.stubEnv('TZ', zone);
    const late = DateTime.parse('2024-02-29T23:58:59.1200000-03:30');
    const { year, month, day, dayOfWeek, hour, minute, second } = late;
    expect([year, month, day, dayOfWeek, hour, minute, second]).toEqual([2024, 2, 29, 4, 23, 58, 59]);
    expect(String(late)).toBe('2024-02-29T23:58:59.12-03:30');
    expect(late.toDate().toISOString()).toBe('2024-03-01T03:28:59.120Z');
  });

  it('compares and subtracts instants, and adds to the reading', () => {
    const [paris, utc] = ['2026-12-20T10:00:00+01:00', '2026-12-20T09:30:00Z'].map(DateTime.parse);
    expect(paris.compare(utc)).toBe(-1);
    expect(String(utc.since(paris))).toBe('PT30M');
    expect(String(paris.add(Duration.from({ days: 12 })))).toBe('2027-01-01T10:00:00+01:00');
  });

  it('rounds a digit past the seventh', () => {
    expect(String(DateTime.parse('2026-12-20T09:30:59.99999995'))).toBe('2026-12-20T09:31:00');
  });

  it.each(['', '2026-02-29', '2026-13-01', '0000-01-01', '20/12/2026', '2026-12-20T09:60:00', '2026-12-20+15:00'])(
    'refuses %j',
    (text) => expect(() => DateTime.parse(text)).toThrow(FormatException),
  );
});

describe('Duration', () => {
  it('keeps its ticks through its text', () => {
    const property = fc.property(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (ticks) => {
      expect(Duration.parse(String(new Duration(ticks))).ticks).toBe(ticks);
    });
    fc.assert(property, { seed: 1 });
  });

  it.each([
    [{}, 'PT0S'],
    [{ days: 1, hours: 2, minutes: 3, seconds: 4.5 }, 'P1DT2H3M4.5S'],
    [{ hours: -48 }, '-P2D'],
    [{ milliseconds: 0.0001 }, 'PT0.0000001S'],
  ])('writes %j as %s', (parts, text) => {
    expect(String(Duration.from(parts))).toBe(text);
  });

  it.each(['', 'P', 'P1DT', '00:03:00', 'P99999999D'])('refuses %j', (text) => {
    expect(() => Duration.parse(text)).toThrow(FormatException);
  });

  it('refuses a part that is not a number', () => {
    expect(() => Duration.from({ minutes: NaN })).toThrow(FormatException);
  });
});
