import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IRates } from './contract.ts';
import { Rates } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Rates);
  host.addEndpoint(
    IRates,
    basicHttpBinding(),
    'http://localhost:8000/Rates',
  );
  await host.open();
  return host;
}
