import {
  basicHttpBinding,
  ServiceHost,
  serviceMetadata,
} from 'wcf-workshop';
import { IService1 } from './contract.ts';
import { Service1 } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Service1, {
    baseAddresses: ['http://localhost:8000/Service1'],
    behaviors: [serviceMetadata({ httpGetEnabled: true })],
  });
  host.addEndpoint(IService1, basicHttpBinding(), '');
  await host.open();
  return host;
}
