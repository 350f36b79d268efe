import { describe, expect, it, onTestFinished } from 'vitest';
import {
  ActionNotSupportedException,
  CommunicationException,
  createChannel,
  FaultException,
  isFault,
  type MessageEvent,
  observeMessages,
  operation,
  serviceContract,
  TimeoutException,
  XmlElement,
} from 'wcf-workshop';
import { BINDINGS, CONNECTED_BINDINGS, WITHOUT_SESSION } from './bindings.ts';
import { failureOf, OPERATIONS, openLab, Problem, temporary, until } from './lab.ts';

const LARGE = { maxReceivedMessageSize: 4_000_000 };

describe.each(BINDINGS)('calls over $name', (row) => {
  it('carries text unchanged', async () => {
    const { client } = await openLab(row);
    for (const text of ['', ' ', '0', '-0', '007', 'true', 'a\r\n<&>\x01', 'é日本😀', 'x'.repeat(40_000)]) {
      expect(await client.Echo({ text })).toBe(text);
    }
  });

  it('gives each of many calls at once its own reply', async () => {
    const { client } = await openLab(row);
    const texts = Array.from({ length: row.isConnected ? 1000 : 30 }, (_, index) => `call ${index}`);
    expect(await Promise.all(texts.map((text) => client.Echo({ text })))).toEqual(texts);
  });

  it('stays usable after a declared or a plain fault', async () => {
    const { client } = await openLab(row);
    const declared = await failureOf(client.Refuse({ code: 7 }));
    expect(isFault(declared, Problem) && declared.detail).toEqual({ Code: 7 });
    expect(await failureOf(client.Refuse({ code: 0 }))).toMatchObject({ name: 'FaultException', message: 'No.' });
    expect(await client.Echo({ text: 'still here' })).toBe('still here');
  });

  it('hides an unhandled error, which faults only a session', async () => {
    const { client } = await openLab(row);
    const error = await failureOf(client.Crash());
    expect(error).toBeInstanceOf(FaultException);
    expect(error.message).not.toContain('secret');
    expect(client.state).toBe(row.hasSession ? 'faulted' : 'opened');
  });

  it('names an operation that the service lacks', async () => {
    const { address } = await openLab(row);
    const IStale = serviceContract('ILab', { ...OPERATIONS, Gone: operation() });
    const error = await failureOf(temporary(createChannel(IStale, row.binding(), address)).Gone());
    expect(error).toBeInstanceOf(ActionNotSupportedException);
    expect(error.message).toContain('ILab/Gone');
  });

  it('returns from a one-way call before the operation has finished', async () => {
    const { client, lab } = await openLab(row);
    await client.HoldOneWay({ gate: 'a' });
    await lab.logged('start a');
    expect(lab.log).toEqual(['start a']);
  });

  it('carries a large message when both receivers allow it', async () => {
    const { connect } = await openLab(row, { service: LARGE });
    const text = 'é'.repeat(1_000_000);
    expect((await connect(LARGE).Echo({ text })) === text).toBe(true);
  });

  it('times a call out, naming the setting', async () => {
    const { connect } = await openLab(row);
    const error = await failureOf(connect({ sendTimeout: 30 }).Hold({ gate: 'a' }));
    expect(error).toBeInstanceOf(TimeoutException);
    expect(error.message).toMatch(/Hold.*30 ms.*sendTimeout/);
  });

  it('gives a call up when its signal aborts, and drops the late reply', async () => {
    const { client, lab } = await openLab(row);
    const controller = new AbortController();
    const call = failureOf(client.Hold({ gate: 'a' }, { signal: controller.signal }));
    await lab.logged('start a');
    controller.abort(new Error('never mind'));
    expect((await call).message).toBe('never mind');
    lab.open('a');
    expect(await client.Echo({ text: 'next' })).toBe('next');
  });

  it('sends nothing for a signal that has already aborted', async () => {
    const { client, lab } = await openLab(row);
    expect((await failureOf(client.Repeat({ times: 1 }, { signal: AbortSignal.abort() }))).name).toBe('AbortError');
    await client.Count();
    expect(lab.log).toEqual([]);
  });

  it('tells an operation about its call', async () => {
    const { client, connect, lab, address } = await openLab(row);
    const headers = [{ element: new XmlElement('Ticket', 'urn:test', '42'), mustUnderstand: false }];
    await client.Echo({ text: '' }, { headers });
    await client.Echo({ text: '' });
    await connect().Echo({ text: '' });
    const [first, second, other] = lab.contexts.map(({ sessionId }) => sessionId);
    expect(lab.contexts[0]?.address).toBe(address);
    expect(lab.contexts[0]?.request.header('Ticket', 'urn:test')?.text).toBe('42');
    expect(second).toBe(first);
    expect([first === null, client.sessionId === null, first === other]).toEqual(Array(3).fill(!row.hasSession));
  });

  it('shows observers each message, as each side saw it', async () => {
    const { client } = await openLab(row);
    const events: MessageEvent[] = [];
    onTestFinished(
      observeMessages((event) => void (event.message?.body[0]?.name.startsWith('Echo') && events.push(event))),
    );
    await client.Echo({ text: 'seen' });
    await until(() => events.length >= 4);
    const [sent, received] = events;
    expect(new Set(events.map(({ side, direction }) => `${side} ${direction}`)).size).toBe(4);
    expect(received?.size).toBe(sent?.size);
    expect(received?.envelope?.child('Body')?.children[0]?.child('text')?.text).toBe('seen');
  });

  it("refuses a request past the service's limit, and serves the next client", async () => {
    const { client, connect } = await openLab(row);
    const error = await failureOf(client.Echo({ text: 'x'.repeat(300_000) }));
    expect(error).toBeInstanceOf(CommunicationException);
    expect(error.message).toContain("maxReceivedMessageSize on the service's binding");
    expect(client.state).toBe(row.hasSession ? 'faulted' : 'opened');
    expect(await connect().Count()).toBe(1);
  });
});

describe.each([...WITHOUT_SESSION, ...CONNECTED_BINDINGS])('limits over $name', (row) => {
  it("refuses a reply past the client's limit", async () => {
    const { client } = await openLab(row);
    const error = await failureOf(client.Repeat({ times: 70_000 }));
    expect(error.name).toBe('QuotaExceededException');
    expect(error.message).toContain("maxReceivedMessageSize on the client's binding");
    expect(client.state).toBe(row.hasSession ? 'faulted' : 'opened');
  });

  it('stays usable after a call has timed out', async () => {
    const { connect, lab } = await openLab(row);
    const client = connect({ sendTimeout: 30 });
    await client.open();
    await failureOf(client.Hold({ gate: 'a' }));
    lab.open('a');
    expect(client.state).toBe('opened');
  });
});
