import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  ArgumentException,
  basicHttpBinding,
  createChannel,
  FaultException,
  int,
  type MessageEvent,
  observeMessages,
  operation,
  ServiceHost,
  serviceContract,
  string,
  wsDualHttpBinding,
  wsHttpBinding,
} from '../../../shared/runtime/index.ts';
import { A, action, envelope, postSoap, SOAP } from './soap12.ts';

const DISPATCHER = 'http://schemas.microsoft.com/net/2005/12/windowscommunicationfoundation/dispatcher';
const IHalver = serviceContract('IHalver', {
  Halve: operation({ params: { n: int }, returns: int, faults: [string] }),
  Poke: operation({ isOneWay: true }),
});

class Halver {
  Halve({ n }: { n: number }) {
    if (n === 0) throw new Error('secret');
    if (n < 0) throw new FaultException('Negative.');
    if (n % 2) throw new FaultException('Odd.', { type: string, detail: 'odd' });
    return n / 2;
  }
  Poke() {}
}

const HALVE = 'http://tempuri.org/IHalver/Halve';
const ID = '<a:MessageID>urn:test:1</a:MessageID>';
const halve = (n: number | string) => `<Halve xmlns="http://tempuri.org/"><n>${n}</n></Halve>`;
const call = (n: number | string, headers = '') => envelope(action(HALVE) + ID + headers, halve(n));

const host = new ServiceHost(Halver, { baseAddresses: ['http://localhost:0/'] });
const plain = host.addEndpoint(IHalver, wsHttpBinding(), 'plain');
const basic = host.addEndpoint(IHalver, basicHttpBinding(), 'basic');
const reliable = host.addEndpoint(IHalver, wsHttpBinding({ reliableSession: true }), 'reliable');
const dual = host.addEndpoint(IHalver, wsDualHttpBinding(), 'dual');
beforeAll(() => host.open());
afterAll(() => host.close());

describe('addressing', () => {
  test('a client writes each header once, and none on basicHttp', async () => {
    const sent: MessageEvent[] = [];
    const stop = observeMessages((event) => event.side === 'client' && event.direction === 'sent' && sent.push(event));
    await using ws = createChannel(IHalver, wsHttpBinding(), plain.address);
    await using old = createChannel(IHalver, basicHttpBinding(), basic.address);
    await ws.Halve({ n: 2 });
    await ws.Poke();
    await old.Halve({ n: 2 });
    stop();
    expect(sent.map((event) => event.envelope?.child('Header')?.children.map(({ name }) => name))).toEqual([
      ['Action', 'MessageID', 'ReplyTo', 'To'],
      ['Action', 'To'],
      undefined,
    ]);
    expect(sent[0]?.http?.headers).toEqual({ 'Content-Type': 'application/soap+xml; charset=utf-8' });
  });

  test('a reply has its action, relates to the request, and has no To', async () => {
    const { status, header, content } = await postSoap(plain.address, call(8));
    expect([status, content?.children[0]?.text]).toEqual([200, '4']);
    expect([header('Action')?.text, header('RelatesTo')?.text]).toEqual([`${HALVE}Response`, 'urn:test:1']);
    expect(header('To')).toBeUndefined();
  });

  test('To is matched on its path, whatever the host and the letter case', async () => {
    const { status } = await postSoap(plain.address, call(8, '<a:To>https://gateway.invalid:1/PLAIN</a:To>'));
    expect(status).toBe(200);
  });

  test.each([
    ['Application/SOAP+XML;Charset="UTF-8"', `\ufeff${call(8)}`],
    [`application/soap+xml; action="${HALVE}"`, call(8)],
    ['application/soap+xml; charset=utf-16', Buffer.from(`\ufeff${call(8)}`, 'utf16le')],
  ])('the content type %s is read', async (type, body) => {
    expect((await postSoap(plain.address, body, type)).status).toBe(200);
  });

  test('a doubled Action is refused, with the reason', async () => {
    const { response } = await postSoap(plain.address, call(8, action(HALVE)));
    expect([response.status, response.statusText]).toEqual([400, expect.stringContaining('two Action headers')]);
  });
});

describe('SOAP 1.2 faults', () => {
  const [sender, receiver] = [`${SOAP}#Sender`, `${SOAP}#Receiver`];
  const wrongWrapper = envelope(action(HALVE) + ID, '<Other/>');
  const strange = call(2, '<x:Odd xmlns:x="urn:x" s:mustUnderstand="1"/>');

  test.each([
    ['an unknown action', envelope(action('urn:none') + ID), [sender, `${A}#ActionNotSupported`], `${A}/fault`],
    [
      'another To',
      call(2, '<a:To>http://localhost/x</a:To>'),
      [sender, `${A}#DestinationUnreachable`],
      `${A}/soap/fault`,
    ],
    ['no action', envelope(ID, halve(2)), [sender, `${A}#MessageAddressingHeaderRequired`], `${A}/fault`],
    ['an unknown header', strange, [`${SOAP}#MustUnderstand`], `${A}/soap/fault`],
    ['a bad value', call('two'), [sender, `${DISPATCHER}#DeserializationFailed`], `${DISPATCHER}/fault`],
    ['an unhandled error', call(0), [receiver, `${DISPATCHER}#InternalServiceFault`], `${DISPATCHER}/fault`],
    ['a wrong wrapper', wrongWrapper, [receiver, `${DISPATCHER}#InternalServiceFault`], `${DISPATCHER}/fault`],
    ['a plain fault', call(-2), [sender], `${A}/soap/fault`],
    ['a declared fault', call(3), [sender], `${HALVE}StringFault`],
  ])('%s', async (_name, request, codes, faultAction) => {
    const answer = await postSoap(plain.address, request);
    expect([answer.status, answer.codes, answer.header('Action')?.text]).toEqual([500, codes, faultAction]);
    expect(answer.header('RelatesTo')?.text).toBe('urn:test:1');
    expect(answer.text).toMatch(/Text xml:lang=/);
    expect(answer.text).not.toContain('secret');
  });

  test('an action in HTTP that differs from the header', async () => {
    const { codes, content } = await postSoap(plain.address, call(2), 'application/soap+xml; action="urn:other"');
    expect(codes).toEqual([sender, `${A}#ActionMismatch`]);
    expect(content?.child('Detail')?.child('ProblemHeaderQName', A)?.qnameContent().name).toBe('Action');
  });

  test('a header that is not understood is named', async () => {
    const { header } = await postSoap(plain.address, strange);
    expect(header('NotUnderstood', SOAP)?.qnameAttribute('qname')).toEqual({ name: 'Odd', namespace: 'urn:x' });
  });
});

describe('bindings that differ', () => {
  const withSession = wsHttpBinding({ reliableSession: true });

  test.each([
    ['basicHttp to wsHttp', basicHttpBinding(), plain, /text\/xml.*application\/soap\+xml/],
    ['wsHttp to basicHttp', wsHttpBinding(), basic, /application\/soap\+xml.*text\/xml/],
    ['plain to reliable', wsHttpBinding(), reliable, /only inside a reliable session/],
    ['reliable to plain', withSession, plain, /Enable reliableSession on both sides/],
    ['reliable to dual', withSession, dual, /Use wsDualHttpBinding on the client/],
    ['dual to reliable', wsDualHttpBinding(), reliable, /Use wsHttpBinding on the client/],
    ['dual to plain', wsDualHttpBinding(), plain, /does not speak the reliable-session protocol/],
  ])('%s is explained', async (_name, binding, endpoint, explanation) => {
    await using client = createChannel(IHalver, binding, endpoint.address);
    await expect(client.Halve({ n: 2 })).rejects.toThrow(explanation);
  });
});

describe('the reliableSession option', () => {
  test.each([
    [true, true],
    [{ enabled: true }, true],
    [false, false],
    [{ ordered: true }, false],
  ])('%j gives a session: %s', (reliableSession, hasSession) => {
    expect(wsHttpBinding({ reliableSession }).stack(IHalver).traits.hasSession).toBe(hasSession);
  });

  test.each(['yes', { enabled: 'true' }, { ordered: 1 }, { inactivityTimeout: 0 }, { maxTransferWindowSize: 0.5 }])(
    '%j is refused',
    (reliableSession) => {
      expect(() => wsHttpBinding({ reliableSession: reliableSession as never })).toThrow(ArgumentException);
    },
  );
});
