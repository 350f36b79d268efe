import { describe, expect, it } from 'vitest';
import * as wcf from 'wcf-workshop';
import { ExceptionDetail, FaultCode, FaultException, isFault } from 'wcf-workshop';
import { bareServer, Closed, deskClient, envelope, IDesk, openDesk, watch } from '../desk.ts';

/** What the client gets when the service throws this. */
async function caught(thrown: unknown, options?: wcf.HostOptions) {
  const { client } = await openDesk(() => Promise.reject(thrown), options);
  const error = await client.Echo({ text: '' }).catch((reason) => reason);
  expect(error).toBeInstanceOf(FaultException);
  expect(client.state).toBe('opened');
  return error;
}

describe('a fault', () => {
  it('carries its reason and its code', async () => {
    const plain = await caught(new FaultException('No <entry>'));
    expect([plain.reason, plain.code.isSenderFault, plain.detail]).toEqual(['No <entry>', true, undefined]);
    expect((await caught(new FaultException('', { code: FaultCode.receiver() }))).code.isReceiverFault).toBe(true);
    expect((await caught(new FaultException('', { code: 'Shut' }))).code.has('Shut')).toBe(true);
  });

  it('has a typed detail only if the operation declares it', async () => {
    const declared = await caught(new FaultException('Shut', { type: Closed, detail: { Until: 9 } }));
    expect(isFault(declared, Closed) && declared.detail).toEqual({ Until: 9 });
    const undeclared = await caught(new FaultException('Shut', { type: wcf.int, detail: 9 }));
    expect([isFault(undeclared, wcf.int), undeclared.detailElements[0].text]).toEqual([false, '9']);
  });

  it.each([
    ['an error', new Error('secret')],
    ['a string', 'secret'],
    ['a fault whose detail does not fit', new FaultException('', { type: Closed, detail: { Until: 'secret' } })],
  ])('hides %s from the caller, and shows it to observers', async (_what, thrown) => {
    const errors = watch(wcf.observeServiceErrors);
    const fault = await caught(thrown);
    expect(fault.code.has('InternalServiceFault')).toBe(true);
    expect([fault.reason.includes('secret'), fault.detailElements]).toEqual([false, []]);
    expect(errors).toMatchObject([{ operation: 'Echo', error: { message: expect.stringContaining('secret') } }]);
  });

  it('with a name of its own travels under that name, in WSDL too', async () => {
    const Ask = wcf.operation({ faults: [{ detail: Closed, name: 'Shut' }] });
    const INamed = wcf.serviceContract('INamed', { Ask }, { namespace: 'urn:named' });
    const fault = new FaultException('', { type: Closed, detail: { Until: 9 } });
    await using host = new wcf.ServiceHost({ Ask: () => Promise.reject(fault) });
    const endpoint = host.addEndpoint(INamed, wcf.basicHttpBinding(), 'http://127.0.0.1:0/');
    await host.open();
    await using client = wcf.createChannel(INamed, wcf.basicHttpBinding(), endpoint.address);
    const element = { name: 'Shut', namespace: 'urn:named' };
    await expect(client.Ask()).rejects.toMatchObject({ detail: { Until: 9 }, detailElements: [element] });
    expect(wcf.writeXml(wcf.exportMetadata(host).singleWsdl())).toMatch(/element name="Shut" [^>]*type="\w+:Closed"/);
  });

  it('tells all with includeExceptionDetailInFaults', async () => {
    const behaviors = [wcf.serviceDebug({ includeExceptionDetailInFaults: true })];
    const fault = await caught(new TypeError('outer', { cause: new RangeError('inner') }), { behaviors });
    expect(isFault(fault, ExceptionDetail) && fault.detail).toMatchObject({
      Type: 'TypeError',
      Message: 'outer',
      StackTrace: expect.stringContaining('faults.test.ts'),
      InnerException: { Message: 'inner', InnerException: null },
    });
  });

  it('stays untyped when its detail cannot be read', async () => {
    const detail = `<detail><Closed xmlns="${Closed.namespace}"><Until>noon</Until></Closed></detail>`;
    const body = envelope(`<s:Fault><faultcode>s:Client</faultcode><faultstring>Shut</faultstring>${detail}</s:Fault>`);
    const address = await bareServer((_, response) =>
      response.writeHead(500, { 'content-type': 'text/xml' }).end(body),
    );
    await expect(deskClient(address).Echo({ text: '' })).rejects.toMatchObject({ reason: 'Shut', type: undefined });
  });

  it('is read in the shape of SOAP 1.2 too', async () => {
    const code = '<Code><Value>Receiver</Value><Subcode><Value xmlns:p="urn:p">p:Shut</Value></Subcode></Code>';
    const fault = `<Fault>${code}<Reason><Text xml:lang="en">Come later</Text></Reason></Fault>`;
    const body = `<Envelope xmlns="http://www.w3.org/2003/05/soap-envelope"><Body>${fault}</Body></Envelope>`;
    const headers = { 'content-type': 'application/soap+xml' };
    const address = await bareServer((_, response) => response.writeHead(500, headers).end(body));
    await using client = wcf.createChannel(IDesk, wcf.wsHttpBinding(), address);
    await expect(client.Echo({ text: '' })).rejects.toMatchObject({
      reason: 'Come later',
      code: FaultCode.receiver('Shut', 'urn:p'),
    });
  });

  it('about a stale contract says what to compare', async () => {
    const IStale = wcf.serviceContract('IDesk', { Say: wcf.operation() });
    await using client = wcf.createChannel(IStale, wcf.basicHttpBinding(), (await openDesk()).address);
    await expect(client.Say()).rejects.toThrow(wcf.ActionNotSupportedException);
    await expect(client.Say()).rejects.toThrow("no operation with the action 'http://tempuri.org/IDesk/Say'");
  });

  it.each([
    ['a detail without its type', () => new FaultException('x', { detail: 1 })],
    ['a detail in place of the reason', () => new FaultException({ Until: 1 })],
    ['a code of two words', () => new FaultException('x', { code: 'Not found' })],
    ['a subcode of two words', () => FaultCode.receiver('Not found')],
  ])('cannot be made with %s', (_what, make) => {
    expect(make).toThrow(wcf.ArgumentException);
  });
});
