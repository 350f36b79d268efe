import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IWholesaler } from './contract.ts';
import { Wholesaler } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Wholesaler);
  host.addEndpoint(
    IWholesaler,
    basicHttpBinding(),
    'http://localhost:8600/Wholesaler',
  );
  await host.open();
  return host;
}
