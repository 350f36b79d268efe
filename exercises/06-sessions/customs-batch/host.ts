import { netTcpBinding, ServiceHost } from 'wcf-workshop';
import { ICustoms } from './contract.ts';
import { Customs } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Customs);
  host.addEndpoint(
    ICustoms,
    netTcpBinding(),
    'net.tcp://localhost:8080/Customs',
  );
  await host.open();
  return host;
}
