import { describe, expect, it } from 'vitest';
import {
  base64Binary,
  callCounters,
  callObserver,
  createChannel,
  errorHandler,
  FaultException,
  int,
  Message,
  type MessageLogEntry,
  member,
  messageContract,
  messageHeader,
  messageInspector,
  messageLogging,
  nullable,
  type OperationContext,
  operation,
  parameterInspector,
  serviceContract,
  string,
  untypedMessage,
  validateMustUnderstand,
  XmlElement,
} from 'wcf-workshop';
import { BINDINGS, rowNamed } from './bindings.ts';
import { failureOf, hostOn, ILab, openLab, until } from './lab.ts';

const Tenant = messageHeader('Tenant', int, { namespace: 'urn:lab', mustUnderstand: true });
const Parcel = messageContract('Parcel', {
  headers: { Label: member(string, { mustUnderstand: true }), Note: nullable(string) },
  body: { Content: base64Binary },
});
const IDepot = serviceContract('IDepot', { Return: operation({ request: Parcel, reply: Parcel }) });
const IAny = serviceContract('IAny', {
  Take: operation({ request: untypedMessage, reply: untypedMessage, action: '*', replyAction: '*' }),
});

describe.each(BINDINGS)('on $name', (row) => {
  it('a message contract carries its headers and bytes both ways', async () => {
    const { connect } = await hostOn(row, { Return: (parcel: object) => parcel }, IDepot);
    const parcel = { Label: 'a <b> & ü', Note: null, Content: Uint8Array.from({ length: 900 }, (_, index) => index) };
    expect(await connect().Return(parcel)).toEqual(parcel);
  });

  it('a mustUnderstand header that nothing reads is refused, by either side', async () => {
    const stamp = messageInspector({ beforeSendReply: (reply) => reply && !reply.fault && Tenant.write(reply, 1) });
    const { lab, client } = await openLab(row, { host: { behaviors: [stamp] } });
    await expect(client.Echo({ text: '' }, { headers: [Tenant.create(1)] })).rejects.toThrow(/Tenant.*in the service/);
    expect(lab.contexts).toEqual([]);
    await expect(client.Echo({ text: '' })).rejects.toThrow(/Tenant.*in the client/);
  });

  it('inspectors run in order on both sides, and carry a typed header there and back', async () => {
    const steps: string[] = [];
    const watch = (side: string) =>
      parameterInspector({
        beforeCall: (name, args) => steps.push(`${side} ${name} ${JSON.stringify(args)}`),
        afterCall: (_name, result) => steps.push(`${side} got ${result}`),
      });
    const inspector = messageInspector({
      beforeSendRequest: (request) => Tenant.write(request, 7),
      async afterReceiveRequest(request, { state }) {
        state.tenant = await Tenant.read(request);
        steps.push(`request ${state.tenant}`);
      },
      beforeSendReply: (reply, { state }) => reply && Tenant.write(reply, Number(state.tenant) + 1),
      afterReceiveReply: (reply) => steps.push(`reply ${Tenant.read(reply)}`),
    });
    const { connect } = await openLab(row, { host: { behaviors: [inspector, watch('service')] } });
    await connect({}, { behaviors: [inspector, watch('client')] }).Count();
    expect(steps).toEqual([
      'client Count {}',
      'request 7',
      'service Count {}',
      'service got 1',
      'reply 8',
      'client got 1',
    ]);
  });

  it('error handlers choose the fault and the error, and the channel lives on', async () => {
    const seen: string[] = [];
    const handler = errorHandler({
      provideFault: () => new FaultException('Sorry.'),
      provideError: (error, { operation }) => new RangeError(`${operation?.name}: ${error.message}`),
      handleError: (error) => seen.push(error.message),
    });
    const { connect } = await openLab(row, { host: { behaviors: [handler] } });
    const client = connect({}, { behaviors: [handler] });
    await expect(client.Crash()).rejects.toEqual(new RangeError('Crash: Sorry.'));
    expect(seen).toEqual(['a secret', 'Sorry.']);
    expect(await client.Echo({ text: 'on' })).toBe('on');
  });

  it('an untyped router passes on calls, headers and faults, and nothing of the first journey', async () => {
    const lenient = { behaviors: [validateMustUnderstand(false)] };
    const back = await openLab(rowNamed('basicHttp'), { host: lenient });
    await using onward = createChannel(IAny, rowNamed('basicHttp').binding(), back.address);
    const router = await hostOn(row, { Take: (message: Message) => onward.Take(message) }, IAny, { host: lenient });
    await using client = createChannel(ILab, row.binding(), router.address);
    expect(await client.Echo({ text: 'far' }, { headers: [Tenant.create(3)] })).toBe('far');
    const [{ request }] = back.lab.contexts as [OperationContext];
    expect(request.headers.map(({ element }) => element.name)).toEqual(['Tenant']);
    expect(request.properties.httpHeaders?.host).toBe(new URL(back.address).host);
    await expect(client.Refuse({ code: 4 })).rejects.toMatchObject({ detail: { Code: 4 } });
  });

  it('counters and the log see every call', async () => {
    const [served, made] = [callCounters(), callCounters()];
    const log: MessageLogEntry[] = [];
    const behaviors = [served, messageLogging({ log: (entry) => log.push(entry), mask: ['gate'] })];
    const { lab, connect } = await openLab(row, { host: { behaviors } });
    const client = connect({}, { behaviors: [made] });
    const held = client.Hold({ gate: 'sesame' });
    await lab.logged('start sesame');
    expect([served.read('Hold').outstanding, made.read().outstanding]).toEqual([1, 1]);
    lab.open('sesame');
    await held;
    await client.Note({ text: 'n' });
    await lab.logged('n');
    await failureOf(client.Refuse({ code: 1 }));
    await failureOf(client.Crash());
    await until(() => served.read().outstanding === 0);
    expect(served.read()).toMatchObject({ calls: 4, failed: 1, faulted: 1 });
    expect(served.read('Hold').maxDuration).toBeGreaterThan(0);
    expect(made.read()).toMatchObject({ calls: 4, outstanding: 0, failed: 0, faulted: 2 });
    expect(made.operations()).toEqual(['Hold', 'Note', 'Refuse', 'Crash']);
    expect(log.map(({ kind }) => kind).join(' ')).toBe('request reply request request fault request fault');
    expect(log[0]?.text).toContain('<gate>********</gate>');
  });
});

describe('whatever the binding', () => {
  const row = rowNamed('basicHttp');

  it("an echoed message does not bring the request's HTTP headers back", async () => {
    const { connect } = await hostOn(row, { Take: (message: Message) => message }, IAny);
    const properties = { httpHeaders: { cookie: 'a=1' } };
    const reply = await connect().Take(new Message({ action: 'urn:a', body: [new XmlElement('A')], properties }));
    expect(reply.body[0]?.name).toBe('A');
    expect(reply.properties.httpHeaders).not.toHaveProperty('cookie');
  });

  it("a header of the wrong type is the sender's fault", async () => {
    const reader = messageInspector({ afterReceiveRequest: (request) => Tenant.read(request) });
    const { client } = await openLab(row, { host: { behaviors: [reader] } });
    const headers = [messageHeader('Tenant', string, { namespace: 'urn:lab' }).create('x')];
    await expect(client.Echo({ text: '' }, { headers })).rejects.toThrow(/header Tenant does not fit/);
  });

  it("a client's handler sees a timeout, and neither it nor an observer can hide the error by throwing", async () => {
    const { lab, connect } = await openLab(row);
    const [counters, seen] = [callCounters(), [] as string[]];
    const fail = () => expect.unreachable('a slip in a behavior');
    const handler = errorHandler({ handleError: (error) => seen.push(error.name) && fail() });
    const client = connect({ sendTimeout: 20 }, { behaviors: [callObserver({ started: fail }), handler, counters] });
    await expect(client.Hold({ gate: 'g' })).rejects.toMatchObject({ name: 'TimeoutException' });
    lab.open('g');
    expect(seen).toEqual(['TimeoutException']);
    expect(counters.read('Hold')).toMatchObject({ calls: 1, failed: 1, outstanding: 0 });
  });

  it('a misspelt hook is refused', () => {
    expect(() => messageInspector({ beforeSend() {} } as never)).toThrow(/beforeSendRequest/);
  });
});
