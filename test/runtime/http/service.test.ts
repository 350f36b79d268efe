import { describe, expect, it } from 'vitest';
import { echoRequest, envelope, heldAnswer, openDesk, post } from '../desk.ts';

const request = echoRequest('Åsa');
const reply = envelope('<EchoResponse xmlns="http://tempuri.org/"><EchoResult>Åsa</EchoResult></EchoResponse>');
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('a basicHttp endpoint', () => {
  it.each([
    ['as WCF sends it', request, {}],
    ['with its charset in quotes', request, { 'content-type': 'text/xml;charset="utf-8"' }],
    ['in capitals', request, { 'content-type': 'Text/XML; Charset=UTF-8' }],
    ['without a charset', request, { 'content-type': 'text/xml' }],
    ['with a byte-order mark', `\ufeff${request}`, {}],
    ['in UTF-16LE', utf16(`\ufeff${request}`), { 'content-type': 'text/xml; charset=utf-16' }],
    ['in UTF-16BE', utf16(`\ufeff${request}`).swap16(), { 'content-type': 'text/xml; charset=utf-16BE' }],
    [
      'in UTF-16 without a mark',
      utf16(`<?xml version="1.0" encoding="utf-16"?>${request}`),
      { 'content-type': 'text/xml; charset=utf-16' },
    ],
    ['with an unquoted action', request, { soapaction: 'http://tempuri.org/IDesk/Echo' }],
    ['in chunks', request, { 'transfer-encoding': 'chunked' }],
    ['that offers HTTP/2', request, { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': '' }],
    ['with a header that it may ignore', echoRequest('Åsa', '<s:Header><H xmlns="urn:h"/></s:Header>'), {}],
    [
      'with a header for another actor',
      echoRequest('Åsa', '<s:Header><H s:mustUnderstand="1" s:actor="urn:x"/></s:Header>'),
      {},
    ],
  ])('answers a request %s', async (_how, body, headers) => {
    const { address } = await openDesk();
    expect(await post(address, body, headers)).toMatchObject({
      status: 200,
      contentType: 'text/xml; charset=utf-8',
      body: reply,
    });
  });

  it('matches its path whatever the letter case, final slash or query', async () => {
    const { address } = await openDesk();
    expect((await post(`${address.toLowerCase()}/?x=1`, request)).body).toBe(reply);
    expect((await post(`${address}/more`, request)).status).toBe(404);
  });

  it.each([
    [400, 'root', '', {}],
    [400, 'not well formed', request.slice(0, -5), {}],
    [400, 'DTD', `<!DOCTYPE a>${request}`, {}],
    [400, 'not valid UTF-8', Buffer.from(request, 'latin1'), {}],
    [400, 'Expected a SOAP 1.1 Envelope', '<Echo/>', {}],
    [400, 'no Body', request.replaceAll('s:Body', 'Body'), {}],
    [400, 'maxDepth', echoRequest('<a>'.repeat(200) + '</a>'.repeat(200)), {}],
    [413, 'maxReceivedMessageSize', echoRequest('x'.repeat(65_536)), {}],
    [413, '65536 bytes', echoRequest('x'.repeat(65_536)), { 'transfer-encoding': 'chunked' }],
    [
      415,
      "'application/soap+xml' was not the expected type 'text/xml",
      request,
      { 'content-type': 'application/soap+xml' },
    ],
    [415, 'iso-8859-1', request, { 'content-type': 'text/xml; charset=iso-8859-1' }],
  ])('refuses with an empty %i that says: %s', async (status, words, body, headers) => {
    const { address, client } = await openDesk();
    const expected = { status, reason: expect.stringContaining(words), contentType: undefined, body: '' };
    expect(await post(address, body, headers)).toEqual(expected);
    expect(await client.Echo({ text: 'still here' })).toBe('still here');
  });

  it('refuses a GET', async () => {
    expect((await post((await openDesk()).address, '', {}, 'GET')).status).toBe(400);
  });

  it('takes a message of exactly its limit', async () => {
    const { address } = await openDesk(undefined, { binding: { maxReceivedMessageSize: Buffer.byteLength(request) } });
    expect([(await post(address, request)).status, (await post(address, `${request} `)).status]).toEqual([200, 413]);
  });

  it.each([
    ['ActionNotSupported', request, { soapaction: '"urn:other"' }],
    ['ActionNotSupported', request, { soapaction: undefined }],
    ['MustUnderstand', echoRequest('', '<s:Header><H s:mustUnderstand="1"/></s:Header>'), {}],
    ['DeserializationFailed', echoRequest('<b/>'), {}],
    ['InternalServiceFault', envelope('<Echo/>'), {}],
  ])('sends the fault %s with status 500', async (code, body, headers) => {
    const response = await post((await openDesk()).address, body, headers);
    expect(response).toMatchObject({ status: 500, body: expect.stringContaining(`:${code}</faultcode>`) });
  });

  it('answers a one-way message with an empty 202, without waiting for the operation', async () => {
    const { answer, started } = heldAnswer();
    const { address } = await openDesk(answer);
    const note = envelope('<Note xmlns="http://tempuri.org/"/>');
    const response = await post(address, note, { soapaction: 'http://tempuri.org/IDesk/Note' });
    expect(response).toMatchObject({ status: 202, contentType: undefined, body: '' });
    await started;
  });
});
