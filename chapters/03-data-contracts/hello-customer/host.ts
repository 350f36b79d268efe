import {
  basicHttpBinding,
  ServiceHost,
  serviceMetadata,
} from 'wcf-workshop';
import { IHelloCustomer } from './contract.ts';
import { HelloCustomer } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(HelloCustomer, {
    baseAddresses: ['http://localhost:8000/HelloCustomer'],
    behaviors: [serviceMetadata({ httpGetEnabled: true })],
  });
  host.addEndpoint(IHelloCustomer, basicHttpBinding(), '');
  await host.open();
  return host;
}
