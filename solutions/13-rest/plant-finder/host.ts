import {
  basicHttpBinding,
  ServiceHost,
  webHttp,
  webHttpBinding,
} from 'wcf-workshop';
import { INursery } from './contract.ts';
import { Nursery } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Nursery, {
    baseAddresses: ['http://localhost:8000/Nursery'],
  });
  host.addEndpoint(INursery, basicHttpBinding(), '');
  host.addEndpoint(INursery, webHttpBinding(), 'api', {
    behaviors: [webHttp({ defaultOutgoingResponseFormat: 'json' })],
  });
  await host.open();
  return host;
}
