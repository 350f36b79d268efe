import {
  basicHttpBinding,
  ServiceHost,
  serviceMetadata,
} from 'wcf-workshop';
import { IHaulier } from './contract.ts';
import { Haulier } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Haulier, {
    baseAddresses: ['http://localhost:9020/Haulier'],
    behaviors: [serviceMetadata({ httpGetEnabled: true })],
  });
  host.addEndpoint(IHaulier, basicHttpBinding(), '');
  await host.open();
  return host;
}
