import {
  IMetadataExchange,
  mexTcpBinding,
  netTcpBinding,
  ServiceHost,
  serviceMetadata,
} from 'wcf-workshop';
import { ISeedBank } from './contract.ts';
import { SeedBank } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(SeedBank, {
    baseAddresses: [
      'net.tcp://localhost:9001/Seeds',
      'http://localhost:9000/Seeds',
    ],
    behaviors: [serviceMetadata({ httpGetEnabled: true })],
  });
  host.addEndpoint(ISeedBank, netTcpBinding(), '');
  host.addEndpoint(IMetadataExchange, mexTcpBinding(), 'mex');
  await host.open();
  return host;
}
