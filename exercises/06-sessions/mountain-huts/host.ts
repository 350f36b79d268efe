import { netTcpBinding, ServiceHost } from 'wcf-workshop';
import { IHuts } from './contract.ts';
import { Huts } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Huts);
  host.addEndpoint(IHuts, netTcpBinding(), 'net.tcp://localhost:8080/Huts');
  await host.open();
  return host;
}
