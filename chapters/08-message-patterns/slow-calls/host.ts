import {
  basicHttpBinding,
  ServiceHost,
  serviceMetadata,
} from 'wcf-workshop';
import { IKitchen } from './contract.ts';
import { Kitchen } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Kitchen, {
    baseAddresses: ['http://localhost:8000/Kitchen'],
    behaviors: [serviceMetadata({ httpGetEnabled: true })],
  });
  host.addEndpoint(IKitchen, basicHttpBinding(), '');
  await host.open();
  return host;
}
