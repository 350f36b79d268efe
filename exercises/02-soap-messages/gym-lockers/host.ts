import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { ILockers } from './contract.ts';
import { Lockers } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Lockers);
  host.addEndpoint(
    ILockers,
    basicHttpBinding(),
    'http://localhost:8000/Lockers',
  );
  await host.open();
  return host;
}
