import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { ITables } from './contract.ts';
import { Tables } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Tables);
  host.addEndpoint(
    ITables,
    basicHttpBinding(),
    'http://localhost:8000/Tables',
  );
  await host.open();
  return host;
}
