import { join } from 'node:path';
import { expect, test } from 'vitest';
import { renderVerdict } from '../../../shared/tutor/checker/render.ts';
import { describeFailure, withOwnFrames } from '../../../shared/tutor/child/describe-error.ts';
import { describeMessage } from '../../../shared/tutor/child/trace.ts';
import { wrap } from '../../../shared/tutor/screens/layout.ts';
import { folderWith } from './fixture.ts';

function failureOf(assertion: () => void) {
  try {
    assertion();
  } catch (error) {
    return describeFailure(folderWith(), error);
  }
}

test('a trace gives a long value its own line, and leaves a short one between its tags', () => {
  const id = '5695ebdd-2cd9-4895-82b1-a68f9b6d5681';
  const text = `<r><CreateNewCustomerResult>${id}</CreateNewCustomerResult><n>1</n></r>`;
  const lines = describeMessage({ side: 'client', direction: 'received', size: 1, text } as never).split('\n');
  expect(lines.slice(2, -1)).toEqual([
    '    <CreateNewCustomerResult>',
    `      ${id}`,
    '    </CreateNewCustomerResult>',
    '    <n>1</n>',
  ]);
});

test('an address that is wider than a line is cut after a slash', () => {
  expect(wrap('http://example.org/harbour/tides', 24)).toEqual(['http://example.org/', 'harbour/tides']);
});

test('a missing line is shown as an expected and an actual value', () => {
  expect(failureOf(() => expect(['a'], 'what it prints').toContain('b'))).toMatchObject({
    message: 'what it prints.',
    expected: "to include 'b'",
    actual: "[ 'a' ]",
  });
  expect(failureOf(() => expect(['a'], 'what it prints').not.toContain('a'))?.message).toContain('not include');
});

test("a printed stack trace keeps only the learner's lines", () => {
  const dir = folderWith({ 'service.ts': 'throw new Error();' });
  const printed = `Error: down\n    at read (${join(dir, 'service.ts')}:1:7)\n    at run (node:internal/queue:9:5)\nnext\n`;
  expect(withOwnFrames(dir, printed)).toBe('Error: down\n    at read (service.ts:1:7)\nnext\n');
});

test('a warning that every check printed is shown once, and other repeated lines all are', () => {
  const check = { name: 'it works', points: 1, passed: true, output: 'Warning: line 7\nHello\n' };
  const verdict = { status: 'passed', score: 2, maxScore: 2, typeErrors: [], notes: [], output: '' };
  const text = renderVerdict({ ...verdict, checks: [check, check] } as never, { width: 80 });
  expect(text.match(/Warning|Hello/g)).toEqual(['Warning', 'Hello', 'Hello']);
});
