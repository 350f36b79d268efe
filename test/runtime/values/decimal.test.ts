import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Decimal, FormatException } from 'wcf-workshop';

const d = Decimal.parse;
const MAX = '79228162514264337593543950335';

describe('Decimal', () => {
  it('keeps every digit and its scale', () => {
    const decimals = fc.tuple(fc.bigInt(1n - 2n ** 96n, 2n ** 96n - 1n), fc.nat(28));
    const property = fc.property(decimals, ([units, scale]) => {
      expect(d(String(new Decimal(units, scale)))).toMatchObject({ units, scale });
    });
    fc.assert(property, { seed: 1 });
    expect(JSON.stringify(d('1.50'))).toBe('"1.50"');
  });

  it.each([
    [d('0.1').add('0.2'), '0.3'],
    [d('1.50').subtract(2), '-0.50'],
    [d('19.99').multiply('0.10'), '1.9990'],
    [d('2').divide(3, 4), '0.6667'],
    [d('1').divide(-8, 2), '-0.12'],
    [d('2.5').round(0), '2'],
    [d('-3.5').round(0), '-4'],
    [d('1').round(2), '1.00'],
    [d(MAX).add('0.4'), MAX],
    [Decimal.from(1e21), '1000000000000000000000'],
    [Decimal.from(1e-7), '0.0000001'],
    [Decimal.from(0.1), '0.1'],
  ])('calculates %s as %s, rounding half to even', (result, text) => {
    expect(String(result)).toBe(text);
  });

  it('compares by value, whatever the scale', () => {
    expect([d('1.5').equals('1.50'), d('1.5').equals('1.51')]).toEqual([true, false]);
    expect([d('-2').compare('-1.9'), d('10').compare('9.99')]).toEqual([-1, 1]);
  });

  it.each(['', '.', '1e3', '1,5', 'NaN', `${MAX}0`])('refuses %j', (text) => {
    expect(() => d(text)).toThrow(FormatException);
  });

  it('refuses to overflow or to divide by zero', () => {
    expect(() => d(MAX).add(1)).toThrow('too large for a decimal');
    expect(() => d('1').divide('0.0', 2)).toThrow('divided by zero');
  });
});
