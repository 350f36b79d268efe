import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IParking } from './contract.ts';
import { Parking } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Parking);
  host.addEndpoint(
    IParking,
    basicHttpBinding(),
    'http://localhost:8000/Parking',
  );
  await host.open();
  return host;
}
