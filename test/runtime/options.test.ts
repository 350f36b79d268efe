import { expect, test } from 'vitest';
import * as wcf from 'wcf-workshop';

const IPing = wcf.serviceContract('IPing', { Ping: wcf.operation() });
class Pinger {
  Ping() {}
}
const address = 'http://localhost:0/';

test.for([
  [wcf.basicHttpBinding, { maxRecievedMessageSize: 1 }, /basicHttpBinding has no.*mean 'maxReceivedMessageSize'/],
  [wcf.basicHttpBinding, { readerQuotas: { maxDeph: 1 } }, /readerQuotas has no.*mean 'maxDepth'/],
  [wcf.wsHttpBinding, { reliableSession: { enable: true } }, /mean 'enabled'/],
  [wcf.netTcpBinding, { securityMode: 'transport' }, /mean 'security'/],
  [wcf.netTcpBinding, { reliableSession: { enabled: true } }, /netTcpBinding has no setting 'reliableSession'/],
  [wcf.netTcpBinding, 'Transport', /takes an object of settings.*not 'Transport'/],
  [wcf.netNamedPipeBinding, { security: 'transport' }, /mode 'transport' is not supported/],
  [wcf.netMsmqBinding, { retryCount: 1 }, /no setting 'retryCount'/],
  [wcf.serviceMetadata, { httpGetEnable: true }, /mean 'httpGetEnabled'/],
  [wcf.serviceThrottling, { calls: 1 }, /It has maxConcurrentCalls, /],
  [(options) => wcf.serviceContract('I', IPing.definitions, options), { sesionMode: 'required' }, /'sessionMode'/],
  [(options) => wcf.dataContract('Person', {}, options), { nameSpace: 'urn:a' }, /Person has no.*'namespace'/],
  [(options) => wcf.member(wcf.int, options), { required: true }, /mean 'isRequired'/],
  [(options) => new wcf.ServiceHost(Pinger, options), { baseAddress: address }, /mean 'baseAddresses'/],
  [(options) => new wcf.ServiceHost(Pinger, options), [address], /such as { baseAddresses/],
  [(options) => wcf.createChannel(IPing, wcf.basicHttpBinding(), address, options), { sendTimeout: 5 }, /sendTimeout/],
])('an option that would be ignored is refused: case %#', ([create, options, reason]) => {
  expect(() => create(options)).toThrow(reason);
});

test("a binding takes WCF's buffer sizes", () => {
  const options = { maxReceivedMessageSize: 9, maxBufferSize: 9, readerQuotas: { maxBytesPerRead: 9 } };
  expect(wcf.basicHttpBinding(options).maxReceivedMessageSize).toBe(9);
});
