import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { parseXml } from 'wcf-workshop';
import { renderVerdict } from '../../../shared/tutor/checker/render.ts';
import { describeFailure, withOwnFrames } from '../../../shared/tutor/child/describe-error.ts';
import { wrap } from '../../../shared/tutor/screens/layout.ts';
import { describeBriefly, describeMessage } from '../../../shared/tutor/trace/index.ts';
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
    message: 'Not as expected: what it prints.',
    expected: "to include 'b'",
    actual: "[ 'a' ]",
  });
  expect(failureOf(() => expect(['a'], 'what it prints').not.toContain('a'))?.message).toContain('not include');
});

test("a check's label becomes a sentence, unless it is one", () => {
  expect(failureOf(() => expect(1, "the host's endpoints").toBe(2)).message).toBe(
    "Not as expected: the host's endpoints.",
  );
  expect(failureOf(() => expect(1, 'Paying should fail').toBe(2)).message).toBe('Paying should fail.');
  expect(failureOf(() => expect(1, 'Count again.').toBe(2)).message).toBe('Count again.');
  expect(failureOf(() => expect(1, 'the count').not.toBe(1)).message).toBe(
    'Not as expected: the count.\nExpected 1 not to be 1',
  );
});

test('a value that should be null is shown once, beside the null', () => {
  expect(failureOf(() => expect(1, 'the room').toBeNull())).toMatchObject({
    message: 'Not as expected: the room.',
    expected: 'null',
    actual: '1',
  });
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

function verdictOf(...failures) {
  const checks = failures.map((failure, n) => ({ name: `check ${n}`, points: 1, passed: false, failure, output: '' }));
  const verdict = { status: 'failed', score: 0, maxScore: 9, typeErrors: [], notes: [], output: '', checks };
  return stripVTControlCharacters(renderVerdict(verdict as never, { width: 78 }));
}

test('every failing check has its reason, and only the first has evidence', () => {
  const list = (last) => `[\n${'  "same",\n'.repeat(50)}  ${last},\n]`;
  const long = { message: 'word '.repeat(200), messages: ['a later call'] };
  const text = verdictOf(
    { message: 'too few', messages: ['the first call'] },
    { message: 'the list', expected: list('"right"'), actual: list('"wrong"'), messages: ['a later call'] },
    long,
    long,
  );
  expect(text).toMatch(/check 1.*\n +the list\n +Expected: … "right", \]\n +Actual: +… "wrong", \]\n/);
  expect(text).toMatch(/check 2.*\n( +word.*\n){3}✗ check 3.*\n +The same reason/);
  expect(text).toMatch(/before the first failure:\nthe first call$/);
  expect(text).not.toContain('a later call');
});

const sent = (headers, body) => ({
  side: 'client',
  direction: 'sent',
  size: 1,
  address: 'net.tcp://localhost/',
  message: { action: 'urn:Add', properties: {} },
  envelope: parseXml(
    `<s:Envelope xmlns:s="http://www.w3.org/2003/05/soap-envelope" xmlns:a="http://www.w3.org/2005/08/addressing"><s:Header><a:Action>urn:Add</a:Action><a:MessageID>1</a:MessageID>${headers}</s:Header><s:Body>${body}</s:Body></s:Envelope>`,
  ),
});

test("a verdict folds the binding's headers and keeps the action and the learner's, and a trace has them all", () => {
  const event = sent('<Till>4</Till>', '<Add/>');
  expect(describeBriefly(event)).toMatch(/Action: urn:Add[\s\S]*<s:Header>\s+<Till>4<\/Till>\s+<\/s:Header>/);
  expect(describeBriefly(sent('', '<Add/>'))).toContain('<s:Header>…</s:Header>');
  expect(describeBriefly({ ...event, message: { ...event.message, fault: {} } })).not.toContain('Action');
  expect(describeMessage(event)).toContain('MessageID');
});

test("no tag is cut in the loop's verdict, whatever its length", () => {
  for (let length = 40; length < 69; length++) {
    const [namespace, text] = [`urn:${'n'.repeat(length - 4)}`, 't'.repeat(length + 6)];
    const message = describeBriefly(sent('', `<Add xmlns="${namespace}"/><b>${text}</b>`));
    const words = verdictOf({ message: 'wrong', messages: [message] }).split(/\s+/);
    expect(words).toEqual(expect.arrayContaining(message.split(/\s+/)));
  }
});

test('a verdict gives a SOAP 1.2 fault as its code, reason, detail and own headers', () => {
  const code = '<s:Code><s:Value>s:Sender</s:Value><s:Subcode><s:Value>a:Closed</s:Value></s:Subcode></s:Code>';
  const fault = `<s:Fault>${code}<s:Reason><s:Text>Shut.</s:Text></s:Reason><s:Detail><Until>9</Until></s:Detail></s:Fault>`;
  const lines = describeBriefly(sent('<Till>4</Till>', fault)).split('\n');
  expect(lines.slice(1).map((line) => line.trim())).toEqual([
    'Fault code: Sender, Closed',
    'Reason: Shut.',
    'Detail:',
    '<Until>9</Until>',
    'Header:',
    '<Till>4</Till>',
  ]);
});

test('a promise in place of a value is put down to a missing await', () => {
  const promise = Promise.resolve(3);
  expect(failureOf(() => expect([`Bikes: ${promise}`], 'it').toContain('Bikes: 3')).message).toContain('await missing');
  expect(failureOf(() => expect(promise, 'the count').toBe(3)).message).toContain('await missing');
  expect(failureOf(() => expect(2, 'the count').toBe(3)).message).not.toContain('await');
});
