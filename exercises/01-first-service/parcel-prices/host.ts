import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IParcels } from './contract.ts';
import { Parcels } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Parcels);
  host.addEndpoint(
    IParcels,
    basicHttpBinding(),
    'http://localhost:8200/Courier/parcels',
  );
  await host.open();
  return host;
}
