import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import * as wcf from 'wcf-workshop';
import { array, dataContract, FaultCode, FaultException, int, operation, string } from 'wcf-workshop';
import { lacks, type PeerProcess, startScenario } from './harness/index.ts';

const Shortage = dataContract('Shortage', { Missing: int }, { namespace: 'urn:stock' });
const Recall = dataContract('Recall', { Batch: string }, { namespace: 'urn:stock' });
const Secret = dataContract('Secret', {});

const IStock = wcf.serviceContract('IStock', {
  Fail: operation({
    params: { how: string },
    returns: string,
    faults: [
      Shortage,
      int,
      wcf.unsignedByte,
      array(string),
      { detail: Recall, action: 'urn:recalled' },
      { detail: string, name: 'Apology' },
      { detail: wcf.boolean, name: 'Retry', namespace: 'urn:stock' },
    ],
  }),
  Count: operation({ params: { shelf: int }, returns: int }),
  Forget: operation({ isOneWay: true }),
});

const ERRORS: Record<string, Error> = {
  plain: new FaultException('No <more> & "nöne"'),
  subcode: new FaultException('Shut', { code: FaultCode.receiver('Closed', 'urn:stock') }),
  declared: new FaultException('Short', { type: Shortage, detail: { Missing: 3 } }),
  'own action': new FaultException('Recalled', { type: Recall, detail: { Batch: 'B7' } }),
  'own name': new FaultException('Sorry', { type: string, detail: 'so sorry' }),
  'own namespace': new FaultException('Again', { type: wcf.boolean, detail: true }),
  'int detail': new FaultException('Number', { type: int, detail: 42 }),
  'byte detail': new FaultException('Small', { type: wcf.unsignedByte, detail: 4 }),
  'list detail': new FaultException('List', { type: array(string), detail: ['a'] }),
  undeclared: new FaultException('Hush', { type: Secret, detail: {} }),
  crash: new TypeError('the password is swordfish', { cause: new RangeError('deeper') }),
};

class Stock {
  Fail({ how }: { how: string }) {
    if (how in ERRORS) throw ERRORS[how];
    return how === 'bad result' ? null : how;
  }
  Count({ shelf }: { shelf: number }) {
    return shelf + 10;
  }
  Forget() {
    throw ERRORS.crash;
  }
}

describe.skipIf(lacks('dotnet')).each([
  ['basicHttp', wcf.basicHttpBinding],
  ['wsHttp', wcf.wsHttpBinding],
])("what Microsoft's client throws on %s", (name, binding) => {
  const isSoap11 = name === 'basicHttp';
  let peer: PeerProcess;
  const hosts = [false, true].map((includeExceptionDetailInFaults) => {
    const host = new wcf.ServiceHost(Stock, { behaviors: [wcf.serviceDebug({ includeExceptionDetailInFaults })] });
    host.addEndpoint(IStock, binding(), 'http://127.0.0.1:0/stock');
    return host;
  });
  beforeAll(async () => {
    for (const host of hosts) await host.open();
    peer = startScenario('Faults', [name, ...hosts.map((host) => host.endpoints[0].address)]);
  });
  afterAll(() => Promise.all([peer, ...hosts].map((one) => one?.[Symbol.asyncDispose]())));

  // SOAP 1.1 has room for one code, so the subcode takes its place.
  const coded = (code: string, subcode: string) => (isSoap11 ? { code: subcode } : { code, subcode });
  const internal = {
    type: 'FaultException',
    ...coded('Receiver', 'InternalServiceFault'),
    message: expect.not.stringContaining('swordfish'),
  };
  const protocol = (words: string) => ({ type: 'ProtocolException', message: expect.stringContaining(words) });

  it.each([
    ['plain', { type: 'FaultException', message: 'No <more> & "nöne"', code: isSoap11 ? 'Client' : 'Sender' }],
    ['subcode', { type: 'FaultException', ...coded('Receiver', 'Closed') }],
    ['declared', { type: 'FaultException<Shortage>', message: 'Short', detail: { Missing: 3 } }],
    ['own action', { type: 'FaultException<Recall>', detail: { Batch: 'B7' } }],
    ['own name', { type: 'FaultException<String>', detail: 'so sorry' }],
    ['own namespace', { type: 'FaultException<Boolean>', detail: true }],
    ['int detail', { type: 'FaultException<Int32>', detail: 42 }],
    ['byte detail', { type: 'FaultException<Byte>', detail: 4 }],
    ['list detail', { type: 'FaultException<String[]>', detail: ['a'] }],
    ['undeclared', { type: 'FaultException', message: 'Hush' }],
    ['crash', internal],
    ['bad result', internal],
    ['wrong wrapper', internal],
    [
      'exception detail',
      {
        type: 'FaultException<ExceptionDetail>',
        message: 'the password is swordfish',
        detail: { Type: 'TypeError', InnerException: { Type: 'RangeError', Message: 'deeper' } },
      },
    ],
    ['unknown action', { type: 'ActionNotSupportedException' }],
    ['bad parameter', isSoap11 ? protocol('shelf') : { type: 'FaultException', subcode: 'DeserializationFailed' }],
    ['unknown header', protocol('Pass')],
    ['wrong path', { type: 'EndpointNotFoundException' }],
    ...(isSoap11 ? [] : [['wrong To', { type: 'EndpointNotFoundException' }] as const]),
    ['other binding', protocol(isSoap11 ? 'application/soap+xml' : 'text/xml')],
    ['too large', protocol('413')],
    ['waiting for a one-way', { type: 'CommunicationException' }],
    ['not waiting for a reply', protocol('one-way')],
    ['one-way that throws', null],
  ])('%s, and goes on working', async (provocation, failure) => {
    peer.write(provocation);
    expect(await peer.read()).toMatchObject({ failure, after: [11, 11] });
  });
});
