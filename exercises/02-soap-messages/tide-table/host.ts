import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { ITides } from './contract.ts';
import { Tides } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Tides);
  host.addEndpoint(
    ITides,
    basicHttpBinding(),
    'http://localhost:8000/Tides',
  );
  await host.open();
  return host;
}
