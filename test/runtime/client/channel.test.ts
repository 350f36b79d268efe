import { describe, expect, it } from 'vitest';
import * as wcf from 'wcf-workshop';
import { deskClient, ECHO_ACTION, echoRequest, heldAnswer, IDesk, openDesk, post, watch } from '../desk.ts';

describe('a channel', () => {
  it('opens at its first call, and cannot be used once closed', async () => {
    const { client } = await openDesk();
    const states = [client.state];
    for (const state of ['opening', 'opened', 'closing', 'closed'] as const) client.on(state, () => states.push(state));
    await client.Echo({ text: '' });
    await client.close();
    await client.close();
    expect(states).toEqual(['created', 'opening', 'opened', 'closing', 'closed']);
    await expect(client.Echo({ text: '' })).rejects.toThrow(wcf.ObjectDisposedException);
  });

  it('lets a call finish when it is closed', async () => {
    const { client } = await openDesk();
    expect(await Promise.all([client.Echo({ text: 'done' }), client.close()])).toEqual(['done', undefined]);
  });

  it('rejects a call in flight when it is aborted', async () => {
    const { answer, started } = heldAnswer();
    const { client } = await openDesk(answer);
    const call = client.Echo({ text: '' });
    await started;
    client.abort();
    await expect(call).rejects.toThrow(wcf.CommunicationObjectAbortedException);
    expect(client.state).toBe('closed');
  });

  it('gives up after sendTimeout, and stays usable', async () => {
    const client = deskClient((await openDesk(heldAnswer().answer)).address, { sendTimeout: '00:00:00.05' });
    await expect(client.Echo({ text: '' })).rejects.toThrow(/within 50 ms.*sendTimeout/);
    expect(client.state).toBe('opened');
  });

  it('says that nothing listens once the host has closed', async () => {
    const { host, client, address } = await openDesk();
    await host.close();
    await expect(client.Echo({ text: '' })).rejects.toThrow(`Nothing is listening at ${address}`);
  });

  it('sends nothing when an argument does not fit', async () => {
    const events = watch(wcf.observeMessages);
    const { client } = await openDesk();
    await expect(client.Echo({ text: 5 })).rejects.toThrow('text: Expected a string');
    await expect(client.Echo('hi')).rejects.toThrow('Echo takes one object, as in { text }');
    expect(events).toEqual([]);
  });

  it('gives each of many calls at once its own reply', async () => {
    const { client } = await openDesk();
    const texts = Array.from({ length: 40 }, (_, index) => `call ${index}`);
    expect(await Promise.all(texts.map((text) => client.Echo({ text })))).toEqual(texts);
  });

  it.each([
    ['is not an address', () => deskClient('localhost:8000/Desk')],
    ['does not suit this basicHttpBinding', () => deskClient('net.tcp://localhost:0/')],
    ['with its parentheses', () => wcf.createChannel(IDesk, wcf.basicHttpBinding, 'http://localhost:0/')],
    ["sendTimeout cannot be '5s'", () => wcf.basicHttpBinding({ sendTimeout: '5s' })],
    ['maxReceivedMessageSize cannot be 0', () => wcf.basicHttpBinding({ maxReceivedMessageSize: 0 })],
  ])('is refused: %s', (words, make) => {
    expect(make).toThrow(wcf.ArgumentException);
    expect(make).toThrow(words);
  });
});

describe('a channel that failed to open', () => {
  async function faulted() {
    const http = wcf.basicHttpBinding();
    const connect = () => Promise.reject(new wcf.EndpointNotFoundException('the first error'));
    const binding = { ...http, stack: () => ({ ...http.stack(IDesk), connect }) };
    const client = wcf.createChannel(IDesk, binding, 'http://localhost:0/');
    await expect(client.open()).rejects.toThrow(wcf.EndpointNotFoundException);
    expect(client.state).toBe('faulted');
    return client;
  }

  it('refuses calls and close(), naming the cause', async () => {
    const client = await faulted();
    await expect(client.Echo({ text: '' })).rejects.toThrow(/faulted.*the first error/);
    await expect(client.close()).rejects.toThrow(wcf.CommunicationObjectFaultedException);
    expect(client.state).toBe('closed');
  });

  it('is disposed quietly, so that the real error gets through', async () => {
    const client = await faulted();
    const use = async () => {
      await using _used = client;
      throw new RangeError('the real error');
    };
    await expect(use()).rejects.toThrow(RangeError);
    expect(client.state).toBe('closed');
  });
});

describe('observeMessages', () => {
  it('sees each message as each side does, until it is stopped', async () => {
    const { client, address } = await openDesk();
    const events: wcf.MessageEvent[] = [];
    const stop = wcf.observeMessages((event) => events.push(event));
    await client.Echo({ text: 'é' });
    stop();
    await client.Echo({ text: 'unseen' });
    expect(events.map(({ side, direction, http }) => `${side} ${direction} ${http?.line}`)).toEqual([
      'client sent POST /Desk',
      'service received POST /Desk',
      'service sent 200 OK',
      'client received 200 OK',
    ]);
    const size = Buffer.byteLength(echoRequest('é'));
    expect(events[1]).toMatchObject({ address, size, http: { headers: { SOAPAction: ECHO_ACTION } } });
    expect(wcf.writeXml(events[1].envelope)).toBe(echoRequest('é'));
  });

  it('sees a request that could not be read', async () => {
    const events = watch(wcf.observeMessages);
    await post((await openDesk()).address, '<oops');
    expect(events).toMatchObject([
      { text: '<oops', message: undefined },
      { http: { line: expect.stringMatching(/^400/) } },
    ]);
  });
});
