import { describe, expect, it, onTestFinished } from 'vitest';
import * as wcf from 'wcf-workshop';
import { send, serve } from './fixture.ts';

const { int, operation, string, WebFaultException, webGet, webInvoke, webOperationContext } = wcf;
const Pet = wcf.dataContract('Pet', { Name: string, Age: int }, { namespace: 'urn:pets' });
const Gone = wcf.dataContract('Gone', { Since: int }, { namespace: 'urn:pets' });
const rex = { Name: 'Rex', Age: 3 };
const XML = { 'content-type': 'text/xml' };
const get = (options = {}, more = {}) => operation({ returns: Pet, behaviors: [webGet(options)], ...more });
const json = { responseFormat: 'json' };
const throwing = (error) => () => {
  throw error;
};

describe('bodies', () => {
  const echo = (options) => ({
    Put: operation({
      params: { id: string, pet: Pet },
      returns: Pet,
      behaviors: [webInvoke({ method: 'PUT', uriTemplate: '{id}', ...options })],
    }),
  });
  const Put = ({ id, pet }) => ({ ...pet, Name: `${pet.Name}${id}` });
  const i = 'xmlns:i="http://www.w3.org/2001/XMLSchema-instance"';

  it.each([
    [json, '{"Name":"a","Age":"3","Other":1}', '{"Age":3,"Name":"a1"}'],
    [{ ...json, bodyStyle: 'wrapped' }, '{"pet":{"Name":"a"}}', '{"PutResult":{"Age":0,"Name":"a1"}}'],
    [{ ...json, bodyStyle: 'wrappedRequest' }, '{"pet":{}}', '{"Age":0,"Name":"1"}'],
    [{ ...json, bodyStyle: 'wrappedResponse' }, '{}', '{"PutResult":{"Age":0,"Name":"1"}}'],
    [{}, '<Pet xmlns="urn:pets"><Age>3</Age></Pet>', `<Pet xmlns="urn:pets" ${i}><Age>3</Age><Name>1</Name></Pet>`],
    [
      { bodyStyle: 'wrapped' },
      '<Put xmlns="http://tempuri.org/"><pet><Age xmlns="urn:pets">3</Age></pet></Put>',
      `<PutResponse xmlns="http://tempuri.org/"><PutResult xmlns:a="urn:pets" ${i}><a:Age>3</a:Age><a:Name>1</a:Name></PutResult></PutResponse>`,
    ],
  ])('follow %j', async (options, request, response) => {
    const { send, client } = await serve(echo({ ...options, requestFormat: options.responseFormat }), { Put });
    expect((await send('PUT', '/1', request, request.startsWith('<') ? XML : {})).body).toBe(response);
    expect(await client.Put({ id: '2', pet: rex })).toEqual({ Name: 'Rex2', Age: 3 });
  });

  it('carry out parameters, nothing, and one-way calls', async () => {
    const told = {};
    const heard = new Promise((resolve) => Object.assign(told, { resolve }));
    const { client, send } = await serve(
      {
        Divide: operation({
          params: { a: int, b: int },
          returns: int,
          out: { rest: int },
          behaviors: [webInvoke({ bodyStyle: 'wrapped', ...json })],
        }),
        Nothing: operation(),
        Tell: operation({ params: { news: string }, isOneWay: true }),
      },
      {
        Divide: ({ a, b }) => ({ result: Math.trunc(a / b), rest: a % b }),
        Nothing() {},
        Tell: ({ news }) => told.resolve(news),
      },
    );
    expect(await client.Divide({ a: 7, b: 2 })).toEqual({ result: 3, rest: 1 });
    expect(await send('POST', '/Nothing')).toMatchObject({ status: 200, body: '' });
    expect(await client.Nothing()).toBeUndefined();
    await client.Tell({ news: 'hello' });
    expect(await heard).toBe('hello');
    expect((await send('POST', '/Tell', '"again"')).status).toBe(202);
  });

  it('may be UTF-16, or start with a byte-order mark', async () => {
    const { send } = await serve(echo(json), { Put });
    for (const encoding of ['utf8', 'utf16le']) {
      expect((await send('PUT', '/1', Buffer.from('\ufeff{"Name":"é"}', encoding))).body).toContain('é1');
    }
  });

  it.each([
    ['{"Age":', {}, 400, 'The JSON is not valid'],
    ['{"Age":1.5}', {}, 400, 'pet.Age: Expected a whole number'],
    ['{"Age":"<script>"}', {}, 400, '&lt;script&gt;'],
    ['', {}, 400, 'The body is empty'],
    ['{}', { 'content-type': 'text/plain' }, 400, 'Content-Type: application/json'],
    ['<Pet/>', XML, 400, 'urn:pets'],
    ['<!DOCTYPE a><a/>', XML, 400, 'DTD'],
    ['['.repeat(900), {}, 400, 'maxDepth'],
    [' '.repeat(1001), {}, 413, 'maxReceivedMessageSize'],
    [' '.repeat(1001), { 'transfer-encoding': 'chunked' }, 413, 'maxReceivedMessageSize'],
  ])('that are wrong get a page with the reason, case %#', async (body, headers, status, reason) => {
    const { send } = await serve(echo(json), { Put }, { binding: { maxReceivedMessageSize: 1000 } });
    expect(await send('PUT', '/1', body, headers)).toMatchObject({ status, body: expect.stringContaining(reason) });
    expect((await send('PUT', '/1', '{}')).status).toBe(200);
  });

  it('are limited on the client too', async () => {
    const { client } = await serve({ Get: get() }, { Get: () => ({ ...rex, Name: 'x'.repeat(70_000) }) });
    await expect(client.Get()).rejects.toThrow(wcf.QuotaExceededException);
  });
});

describe('the format of a response', () => {
  it.each([
    [true, { accept: 'text/html,application/xml;q=0.9,*/*;q=0.8' }, 'application/xml'],
    [true, { accept: 'application/xml;q=0.5, text/json' }, 'text/json'],
    [true, { accept: '*/*', 'content-type': 'text/xml' }, 'text/xml'],
    [true, { accept: 'application/xml;q=0' }, 'application/json'],
    [false, { accept: 'application/xml' }, 'application/json'],
  ])('with automatic selection %s and %j is %s', async (automaticFormatSelectionEnabled, headers, type) => {
    const service = await serve({ Get: get(json) }, { Get: () => rex }, { web: { automaticFormatSelectionEnabled } });
    const reply = await service.get('/Get', headers);
    expect([reply.headers['content-type'], reply.body[0]]).toEqual([
      `${type}; charset=utf-8`,
      type.endsWith('xml') ? '<' : '{',
    ]);
  });
});

describe('an operation', () => {
  it('sets the status, the headers and the format', async () => {
    const Get = (_, context) => {
      const { incomingRequest, outgoingResponse } = webOperationContext(context);
      outgoingResponse.setStatusAsCreated('pets/Réx 1');
      outgoingResponse.headers['X-Seen'] = `${incomingRequest.url.search} ${incomingRequest.headers['x-key']}`;
      outgoingResponse.format = 'json';
      return rex;
    };
    const service = await serve({ Get: get() }, { Get });
    expect(await service.get('/Get?a', { 'X-Key': 'k' })).toMatchObject({
      status: 201,
      headers: { location: `${service.address}/pets/R%C3%A9x%201`, 'x-seen': '?a k' },
      body: '{"Age":3,"Name":"Rex"}',
    });
  });

  it('cannot split the response with a header', async () => {
    const Get = (_, context) => {
      webOperationContext(context).outgoingResponse.headers.Name = 'a\r\nSet-Cookie: b';
      return rex;
    };
    const { status, headers } = await (await serve({ Get: get() }, { Get })).get('/Get');
    expect([status, headers['set-cookie']]).toEqual([400, undefined]);
  });
});

describe('a failure', () => {
  it.each([
    [json, { type: Gone, detail: { Since: 4 } }, '{"Since":4}'],
    [{ ...json, bodyStyle: 'wrapped' }, { type: string, detail: 'No.' }, '"No."'],
    [{}, { type: Gone, detail: { Since: 4 } }, '<Since>4</Since>'],
    [json, {}, ''],
  ])('that is a WebFaultException has its status and detail on both sides, case %#', async (options, fault, body) => {
    const service = await serve(
      { Get: get(options, { faults: [Pet, Gone] }) },
      { Get: throwing(new WebFaultException(410, fault)) },
    );
    const reply = await service.get('/Get');
    expect([reply.status, body ? reply.body.includes(body) : reply.body === '']).toEqual([410, true]);
    const error = await service.client.Get().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(WebFaultException);
    expect([error.statusCode, error.type, error.detail]).toEqual([410, fault.type, fault.detail]);
  });

  it.each([new Error('secret'), new wcf.FaultException('secret')])(
    'of another kind is a 400 that tells only while debugging',
    async (error) => {
      const quiet = await serve({ Get: get() }, { Get: throwing(error) });
      expect(await quiet.get('/Get')).toMatchObject({ status: 400, body: expect.not.stringContaining('secret') });
      const behaviors = [wcf.serviceDebug({ includeExceptionDetailInFaults: true })];
      const frank = await serve({ Get: get() }, { Get: throwing(error) }, { behaviors });
      await expect(frank.client.Get()).rejects.toMatchObject({
        statusCode: 400,
        message: expect.stringContaining('secret'),
      });
    },
  );

  it('to find the operation is no fault', async () => {
    const { address } = await serve({ Get: get(), Post: operation() });
    const stale = wcf.serviceContract('IWeb', { Old: get(), Post: get() });
    await using client = wcf.createChannel(stale, wcf.webHttpBinding(), address);
    await expect(client.Old()).rejects.toThrow(wcf.EndpointNotFoundException);
    await expect(client.Post()).rejects.toThrow(/405 Method Not Allowed. 'Post' takes POST, not GET/);
  });
});

describe('the help page', () => {
  const Tree = wcf.dataContract('Tree', () => ({ Kids: wcf.array(Tree), Pet: wcf.nullable(Pet) }));
  const operations = {
    Find: operation({
      params: { name: string },
      returns: Tree,
      faults: [Gone],
      behaviors: [webGet({ uriTemplate: '{name}', ...json })],
    }),
  };
  const Find = () => ({ Kids: [], Pet: null });

  it('is off until asked for', async () => {
    expect((await (await serve(operations, { Find })).get('/help')).body).toBe('{"Kids":[],"Pet":null}');
  });

  it('lists the operations, each with examples', async () => {
    const service = await serve(operations, { Find }, { web: { helpEnabled: true } });
    expect((await service.get('/help')).body).toContain('href="/api/help/operations/Find"');
    const { body } = await service.get('/help/operations/find');
    expect(body).toContain('{"Kids":[],"Pet":{"Age":0,"Name":"text"}}');
    expect(body).toContain('{"Since":0}');
    expect(body).toContain('&lt;xs:complexType name="Pet"&gt;');
    expect((await service.get('/help/operations/Nope')).status).toBe(404);
  });
});

describe('beside SOAP', () => {
  const IPets = wcf.serviceContract('IPets', {
    Count: operation({ returns: int, behaviors: [webGet({ uriTemplate: '', ...json })] }),
    Lose: operation({ faults: [Gone] }),
  });
  class Pets {
    static contracts = [IPets];
    static behavior = { instanceContextMode: 'single' };
    #count = 0;
    Count(_, context) {
      webOperationContext(context).outgoingResponse.statusCode = 203;
      return ++this.#count;
    }
    Lose() {
      throw new WebFaultException(404, { type: Gone, detail: { Since: 1 } });
    }
  }
  const options = {
    baseAddresses: ['http://127.0.0.1:0/pets'],
    behaviors: [wcf.serviceMetadata({ httpGetEnabled: true })],
  };

  it('one instance serves both, and WSDL describes the SOAP endpoint alone', async () => {
    await using host = new wcf.ServiceHost(Pets, options);
    const web = host.addEndpoint(IPets, wcf.webHttpBinding(), '');
    const soap = host.addEndpoint(IPets, wcf.basicHttpBinding(), 'soap');
    await host.open();
    await using client = wcf.createChannel(IPets, wcf.basicHttpBinding(), soap.address);
    expect(await client.Count()).toBe(1);
    expect(await send(web.address, 'GET', '/')).toMatchObject({ status: 203, body: '2' });
    const fault = await client.Lose().catch((thrown) => thrown);
    expect([fault.reason, fault.code.has('NotFound'), fault.detail]).toEqual(['Not Found', true, { Since: 1 }]);
    expect((await send(web.address, 'GET', '?wsdl')).body.match(/location="[^?"]*"/g)).toEqual([
      `location="${soap.address}"`,
    ]);
  });

  it('a WebServiceHost needs no endpoint, and shows no WSDL', async () => {
    await using host = new wcf.WebServiceHost(Pets, options);
    await host.open();
    expect((await send(host.endpoints[0].address, 'GET', '/?wsdl')).body).toBe('1');
    expect(host.metadataAddress).toBeNull();
  });

  it('the webHttp behavior is refused on a SOAP endpoint', () => {
    const make = () =>
      wcf.createChannel(IPets, wcf.basicHttpBinding(), 'http://127.0.0.1:1/', { behaviors: [wcf.webHttp()] });
    expect(make).toThrow('only to endpoints with webHttpBinding');
  });
});

it('tells observers of each request and response', async () => {
  const { client } = await serve({ Get: get(json) }, { Get: () => rex });
  const seen = [];
  onTestFinished(wcf.observeMessages(({ side, http, text }) => seen.push(`${side} ${http.line} ${text}`)));
  await client.Get();
  const body = '{"Age":3,"Name":"Rex"}';
  expect(seen).toEqual([
    'client GET /api/Get ',
    'service GET /api/Get ',
    `service 200 OK ${body}`,
    `client 200 OK ${body}`,
  ]);
});
