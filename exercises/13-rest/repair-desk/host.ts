import { ServiceHost, webHttp, webHttpBinding } from 'wcf-workshop';
import { IRepairs } from './contract.ts';
import { Repairs } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Repairs, {
    baseAddresses: ['http://localhost:8000/Repairs'],
  });
  const web = webHttp({
    defaultOutgoingResponseFormat: 'json',
    helpEnabled: true,
  });
  host.addEndpoint(IRepairs, webHttpBinding(), '', { behaviors: [web] });
  await host.open();
  return host;
}
