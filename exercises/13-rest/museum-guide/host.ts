import { ServiceHost, webHttpBinding } from 'wcf-workshop';
import { IGuide } from './contract.ts';
import { Guide } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Guide);
  host.addEndpoint(IGuide, webHttpBinding(), 'http://localhost:8000/Guide');
  await host.open();
  return host;
}
