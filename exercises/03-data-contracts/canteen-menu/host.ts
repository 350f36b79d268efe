import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IMenu } from './contract.ts';
import { Menu } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Menu);
  host.addEndpoint(IMenu, basicHttpBinding(), 'http://localhost:8000/Menu');
  await host.open();
  return host;
}
