import { expect, test } from 'vitest';
import { isPair, parsePairs } from '../../shared/tools/index.ts';

test('pairs nest at dots, and a value keeps its own dots and equals signs', () => {
  expect(parsePairs(['a.b=1.5', 'a.c=x=y', 'd='])).toEqual({ a: { b: '1.5', c: 'x=y' }, d: '' });
});

test('JSON and file names are not pairs', () => {
  expect(['{"a":"b=c"}', '@a=b.json', '-', 'a=1'].map(isPair)).toEqual([false, false, false, true]);
});

test.each([
  [['a=1', 'a=2'], 'a is given twice'],
  [['a=1', 'a.b=2'], 'a.b is given twice'],
  [['a=Ada', 'Lovelace'], '"Lovelace" is not name=value'],
])('%j is refused', (pairs, message) => {
  expect(() => parsePairs(pairs)).toThrow(message);
});

test('__proto__ is a name like any other', () => {
  expect(Object.keys(parsePairs(['__proto__.x=1']))).toEqual(['__proto__']);
  expect({}).not.toHaveProperty('x');
});
