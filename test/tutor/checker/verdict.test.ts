import { expect, test } from 'vitest';
import { judge } from '../../../shared/tutor/checker/index.ts';

const check = (points, passed = true) => ({ name: `worth ${points}`, points, passed, output: '' });
const scoreOf = (maxScore, checks, typeErrors = []) =>
  judge({ id: 'sums', maxScore, checks, typeErrors, output: '', notes: [] }).score;
const typeError = { message: 'Wrong type.', place: { file: 'service.ts', line: 1 } };

test('fractions of a point add up without noise', () => {
  expect(scoreOf(1, [check(0.1), check(0.2), check(0.7, false)])).toBe(0.3);
  expect(scoreOf(3.3, [check(3.3)], [typeError])).toBe(2.3);
});

test('a type error costs its share even when the fractions add up to a hair under full marks', () => {
  expect(scoreOf(1, [check(0.7), check(0.2), check(0.1)], [typeError])).toBe(0.5);
});
