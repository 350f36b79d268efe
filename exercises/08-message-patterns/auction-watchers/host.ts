import { netTcpBinding, ServiceHost } from 'wcf-workshop';
import { IAuction } from './contract.ts';
import { Auction } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Auction);
  host.addEndpoint(
    IAuction,
    netTcpBinding(),
    'net.tcp://localhost:8080/Auction',
  );
  await host.open();
  return host;
}
