import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IGardenCentre } from './contract.ts';
import { GardenCentre } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(GardenCentre);
  host.addEndpoint(
    IGardenCentre,
    basicHttpBinding(),
    'http://localhost:8000/Garden',
  );
  await host.open();
  return host;
}
