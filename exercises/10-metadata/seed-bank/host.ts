import { netTcpBinding, ServiceHost } from 'wcf-workshop';
import { ISeedBank } from './contract.ts';
import { SeedBank } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(SeedBank, {
    baseAddresses: ['net.tcp://localhost:9001/Seeds'],
  });
  host.addEndpoint(ISeedBank, netTcpBinding(), '');
  await host.open();
  return host;
}
