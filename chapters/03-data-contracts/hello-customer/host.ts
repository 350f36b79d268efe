import {
  basicHttpBinding,
  IMetadataExchange,
  mexHttpBinding,
  mexTcpBinding,
  netTcpBinding,
  ServiceHost,
  serviceMetadata,
} from 'wcf-workshop';
import { IHelloCustomer } from './contract.ts';
import { HelloCustomer } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(HelloCustomer, {
    baseAddresses: [
      'http://localhost:8000/HelloCustomer',
      'net.tcp://localhost:8080/HelloCustomer/',
    ],
    behaviors: [serviceMetadata({ httpGetEnabled: true })],
  });
  host.addEndpoint(IHelloCustomer, basicHttpBinding(), '');
  // A second way in to the same service, which chapter 5 explains.
  host.addEndpoint(IHelloCustomer, netTcpBinding(), '');
  // These two describe the service to tools, as chapter 10 explains.
  host.addEndpoint(IMetadataExchange, mexHttpBinding(), 'mex');
  host.addEndpoint(IMetadataExchange, mexTcpBinding(), 'mex');
  await host.open();
  return host;
}
