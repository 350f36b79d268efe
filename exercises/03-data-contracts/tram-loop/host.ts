import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { ITramMap } from './contract.ts';
import { TramMap } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(TramMap);
  host.addEndpoint(
    ITramMap,
    basicHttpBinding(),
    'http://localhost:8000/Trams',
  );
  await host.open();
  return host;
}
