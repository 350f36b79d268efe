import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { ILostProperty } from './contract.ts';
import { LostProperty } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(LostProperty);
  host.addEndpoint(
    ILostProperty,
    basicHttpBinding(),
    'http://localhost:8000/Lost',
  );
  await host.open();
  return host;
}
