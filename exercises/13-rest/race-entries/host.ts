import { ServiceHost, webHttp, webHttpBinding } from 'wcf-workshop';
import { IRaces } from './contract.ts';
import { Races } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Races, {
    baseAddresses: ['http://localhost:8000/Races'],
  });
  host.addEndpoint(IRaces, webHttpBinding(), '', {
    behaviors: [webHttp({ helpEnabled: true })],
  });
  await host.open();
  return host;
}
