import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wsHttpBinding } from '../../../shared/runtime/index.ts';
import { including, type Range } from '../../../shared/runtime/reliable/ranges.ts';
import { A, action, envelope, postSoap, RM, SOAP } from '../ws-http/soap12.ts';
import { startLedger } from './ledger.ts';

// The service's side of the protocol, seen by a client whose messages are written by hand.

const OFFER = 'urn:test:offer';
const identifier = (id: string) => `<r:Identifier>${id}</r:Identifier>`;
const ack = (upper: number) =>
  `<r:SequenceAcknowledgement>${identifier(OFFER)}<r:AcknowledgementRange Lower="1" Upper="${upper}"/></r:SequenceAcknowledgement>`;
const CREATE = envelope(
  `${action(`${RM}/CreateSequence`)}<a:MessageID>urn:test:1</a:MessageID><a:To>http://gateway.invalid/ledger</a:To>`,
  `<r:CreateSequence><r:AcksTo><a:Address>${A}/anonymous</a:Address></r:AcksTo><r:Offer>${identifier(OFFER)}</r:Offer></r:CreateSequence>`,
);

async function openSession() {
  const ledger = await startLedger(wsHttpBinding({ reliableSession: { enabled: true, maxTransferWindowSize: 2 } }));
  const post = (headers: string, body = '') => postSoap(ledger.address, envelope(headers, body));
  const created = await postSoap(ledger.address, CREATE);
  const id = created.content?.child('Identifier')?.text ?? '';
  const sequence = (number: number | string, last = '') =>
    `<r:Sequence s:mustUnderstand="1">${identifier(id)}<r:MessageNumber>${number}</r:MessageNumber>${last}</r:Sequence>`;
  const call = (name: string, number: number | string, headers = '') =>
    post(
      action(`http://tempuri.org/ILedger/${name}`) + sequence(number) + headers,
      `<${name} xmlns="http://tempuri.org/"><n>${number}</n></${name}>`,
    );
  const askForAck = () => post(`${action(`${RM}/AckRequested`)}<r:AckRequested>${identifier(id)}</r:AckRequested>`);
  const last = (number: number) => post(action(`${RM}/LastMessage`) + sequence(number, '<r:LastMessage/>'));
  return { ...ledger, created, id, post, sequence, call, askForAck, last };
}

function ranges({ header }: Awaited<ReturnType<typeof postSoap>>) {
  return header('SequenceAcknowledgement', RM)
    ?.childrenNamed('AcknowledgementRange')
    .map((range) => `${range.attribute('Lower')}-${range.attribute('Upper')}`);
}

test('CreateSequence is answered with the address that was called, and its copy with the same session', async () => {
  await using session = await openSession();
  expect(session.created.header('RelatesTo')?.text).toBe('urn:test:1');
  expect(session.created.content?.child('Accept')?.child('AcksTo')?.child('Address', A)?.text).toBe(
    'http://gateway.invalid/ledger',
  );
  expect((await postSoap(session.address, CREATE)).text).toBe(session.created.text);
  expect(ranges(await session.askForAck())).toEqual(['0-0']);
});

test('a one-way call gets a bare acknowledgement, with status 200', async () => {
  await using session = await openSession();
  const answer = await session.call('Note', 1);
  expect([answer.status, answer.header('Action')?.text]).toEqual([200, `${RM}/SequenceAcknowledgement`]);
  expect([ranges(answer), answer.header('Sequence', RM), answer.content]).toEqual([['1-1'], undefined, undefined]);
});

test('a reply is kept until it is acknowledged, and the call never runs again', async () => {
  await using session = await openSession();
  const first = await session.call('Add', 1);
  expect((await session.call('Add', 1)).text).toBe(first.text);
  await session.call('Add', 2, ack(1));
  expect((await session.call('Add', 1)).content).toBeUndefined();
  expect(session.ran).toEqual([1, 2]);
});

test('no more than a window of messages waits for a gap', async () => {
  await using session = await openSession();
  const early = [2, 3, 4].map((number) => session.call('Add', number));
  expect((await Promise.race(early)).status).toBe(202);
  expect(session.ran).toEqual([]);
  await session.call('Add', 1);
  for (const number of [2, 3, 4]) await session.call('Add', number);
  await Promise.all(early);
  expect(session.ran).toEqual([1, 2, 3, 4]);
});

test('closing ends both sequences, and then the session is unknown', async () => {
  await using session = await openSession();
  await session.call('Add', 1);
  const last = await session.last(2);
  expect(last.header('Sequence', RM)?.children.map(({ name, text }) => text || name)).toEqual([
    OFFER,
    '2',
    'LastMessage',
  ]);
  const terminate = `<r:TerminateSequence>${identifier(session.id)}</r:TerminateSequence>`;
  const terminated = await session.post(action(`${RM}/TerminateSequence`) + ack(2), terminate);
  expect([terminated.content?.child('Identifier')?.text, ranges(terminated)]).toEqual([OFFER, ['1-2']]);
  const late = await session.call('Add', 1);
  expect(late.codes).toEqual([`${SOAP}#Sender`, `${RM}#UnknownSequence`]);
  expect(late.content?.child('Detail')?.child('Identifier', RM)?.text).toBe(session.id);
  expect(session.ran).toEqual([1]);
});

test('after an unhandled error the fault can be fetched again, and new calls are refused', async () => {
  await using session = await openSession();
  const fault = await session.call('Crash', 1);
  await session.released;
  expect((await session.call('Crash', 1)).text).toBe(fault.text);
  expect((await session.call('Add', 2)).codes).toContain(`${RM}#SequenceTerminated`);
  expect(session.ran).toEqual(['crash']);
});

test('an acknowledgement of a reply that was never sent ends the session', async () => {
  await using session = await openSession();
  await session.call('Add', 1);
  expect((await session.call('Add', 2, ack(2))).codes).toContain(`${RM}#InvalidAcknowledgement`);
  await session.released;
  expect(session.ran).toEqual([1]);
});

test('a number past the last message is refused', async () => {
  await using session = await openSession();
  await session.last(1);
  expect((await session.call('Add', 2)).codes).toContain(`${RM}#LastMessageNumberExceeded`);
});

test.each(['0', '-1', '1.5', 'one', '', '9223372036854775807'])("the number '%s' is refused", async (number) => {
  await using session = await openSession();
  const { status, text } = await session.call('Add', number);
  expect([status, text]).toEqual([500, expect.stringContaining('MessageNumber must be a whole number')]);
  expect(session.ran).toEqual([]);
});

test('a doubled Sequence header is refused', async () => {
  await using session = await openSession();
  expect((await session.call('Add', 1, session.sequence(2))).text).toContain('two Sequence headers');
});

test('ranges hold exactly the numbers added, sorted and joined', () => {
  const property = fc.property(fc.array(fc.integer({ min: 1, max: 30 }), { maxLength: 40 }), (numbers) => {
    const sorted = [...new Set(numbers)].sort((a, b) => a - b);
    const uppers = sorted.filter((number) => !sorted.includes(number + 1));
    const expected = sorted.filter((number) => !sorted.includes(number - 1)).map((lower, at) => [lower, uppers[at]]);
    expect(numbers.reduce<Range[]>(including, [])).toEqual(expected);
  });
  fc.assert(property, { seed: 2005 });
});
