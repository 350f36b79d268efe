import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { ICatalogue } from './contract.ts';
import { Catalogue } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Catalogue);
  host.addEndpoint(
    ICatalogue,
    basicHttpBinding(),
    'http://localhost:8400/Catalogue',
  );
  await host.open();
  return host;
}
