import { netTcpBinding, ServiceHost } from 'wcf-workshop';
import { ILicences } from './contract.ts';
import { Licences } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Licences);
  const binding = netTcpBinding();
  host.addEndpoint(ILicences, binding, 'net.tcp://localhost:8080/Licences');
  await host.open();
  return host;
}
