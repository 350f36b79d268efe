import { netTcpBinding, ServiceHost } from 'wcf-workshop';
import { IWiki } from './contract.ts';
import { Wiki } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Wiki);
  host.addEndpoint(IWiki, netTcpBinding(), 'net.tcp://localhost:8080/Wiki');
  await host.open();
  return host;
}
