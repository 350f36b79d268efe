import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { basicHttpBinding, createChannel, NotSupportedException, ServiceHost, wsHttpBinding } from 'wcf-workshop';
import { bareServer, deskClient, ECHO_ACTION, echoRequest, envelope, IDesk, openDesk } from '../desk.ts';

const XML = 'text/xml; charset=utf-8';
const reply = (result: string, header = '') =>
  envelope(`<EchoResponse xmlns="http://tempuri.org/"><EchoResult>${result}</EchoResult></EchoResponse>`, header);
const answering = (status: number, body: string | Buffer = '', contentType = XML) =>
  bareServer((_request, response) => response.writeHead(status, { 'content-type': contentType }).end(body));
const failure = (name: string, words: string) => ({ name, message: expect.stringContaining(words) });

describe('a basicHttp client', () => {
  it('sends the action in HTTP, and no addressing headers', async () => {
    const seen: unknown[] = [];
    const address = await bareServer(async (request, response) => {
      seen.push(request.headers.soapaction, request.headers['content-type'], await text(request));
      response.writeHead(200, { 'content-type': XML }).end(reply('ok'));
    });
    expect(await deskClient(address).Echo({ text: 'hi' })).toBe('ok');
    expect(seen).toEqual([ECHO_ACTION, XML, echoRequest('hi')]);
  });

  it('reads a reply in UTF-16, with its charset in quotes', async () => {
    const address = await answering(200, Buffer.from(`\ufeff${reply('Åsa')}`, 'utf16le'), 'TEXT/XML; charset="UTF-16"');
    expect(await deskClient(address).Echo({ text: '' })).toBe('Åsa');
  });

  it.each([
    ['CommunicationException', 'one-way', 202, ''],
    ['ProtocolException', 'HTTP 400', 400, ''],
    ['MessageSecurityException', 'credentials', 401, ''],
    ['MessageSecurityException', 'credentials', 403, ''],
    ['EndpointNotFoundException', 'no endpoint at /Desk', 404, ''],
    ['ProtocolException', "on the service's binding", 413, ''],
    ['ProtocolException', 'does not take text/xml', 415, ''],
    ['ProtocolException', 'HTTP 500', 500, ''],
    ['ServerTooBusyException', 'Try again', 503, ''],
    ['TimeoutException', 'gateway', 504, ''],
    ['ProtocolException', 'text/html', 200, '<html/>', 'text/html'],
    ['ProtocolException', 'cannot be read', 200, '<s:Env'],
    ['ProtocolException', 'without a code', 500, envelope('<s:Fault/>')],
    ['ProtocolException', 'mustUnderstand', 200, reply('', '<s:Header><H s:mustUnderstand="1"/></s:Header>')],
    ['CommunicationException', 'should hold EchoResponse', 200, envelope('<Other/>')],
    ['CommunicationException', 'does not fit its contract', 200, reply('<b/>')],
    ['QuotaExceededException', "on the client's binding", 200, reply('x'.repeat(65_536))],
  ])('throws %s (%s) on status %i, and stays usable', async (name, words, ...response) => {
    const client = deskClient(await answering(...response));
    await expect(client.Echo({ text: '' })).rejects.toMatchObject(failure(name, words));
    expect(client.state).toBe('opened');
  });

  it('refuses a body in answer to a one-way message', async () => {
    const client = deskClient(await answering(200, reply('')));
    await expect(client.Note({ text: '' })).rejects.toMatchObject(failure('ProtocolException', 'one-way'));
  });

  it('does not send a request again when the connection breaks', async () => {
    let requests = 0;
    const address = await bareServer((request, response) => {
      requests++;
      response.writeHead(200, { 'content-type': XML }).write('<s:Env', () => request.socket.destroy());
    });
    await expect(deskClient(address).Echo({ text: '' })).rejects.toMatchObject(
      failure('CommunicationException', 'broke'),
    );
    expect(requests).toBe(1);
  });

  it('names both content types when the bindings differ', async () => {
    await using client = createChannel(IDesk, wsHttpBinding(), (await openDesk()).address);
    await expect(client.Echo({ text: '' })).rejects.toThrow(/application\/soap\+xml.*text\/xml.*same binding/);
  });

  it('reaches a service behind a gateway, by via and listenUri', async () => {
    const publicAddress = await answering(404);
    await using host = new ServiceHost({ Echo: () => 'behind', Note() {} });
    const endpoint = host.addEndpoint(IDesk, basicHttpBinding(), publicAddress, { listenUri: 'http://127.0.0.1:0/in' });
    await host.open();
    expect(endpoint.address).toBe(publicAddress);
    expect(await deskClient(publicAddress, {}, { via: endpoint.listenUri }).Echo({ text: '' })).toBe('behind');
  });

  it('refuses security that it lacks by name, and never falls back to none', () => {
    expect(() => basicHttpBinding({ security: { mode: 'message' } })).toThrow(NotSupportedException);
    expect(() => basicHttpBinding({ security: { mode: 'message' } })).toThrow(/message/i);
    expect(() => deskClient('https://localhost:0/')).toThrow('does not suit');
  });
});
