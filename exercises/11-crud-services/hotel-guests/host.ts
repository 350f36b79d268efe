import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IReception } from './contract.ts';
import { Reception } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Reception);
  host.addEndpoint(
    IReception,
    basicHttpBinding(),
    'http://localhost:8000/Hotel',
  );
  await host.open();
  return host;
}
