import { basicHttpBinding, netTcpBinding, ServiceHost } from 'wcf-workshop';
import { IPrices } from './contract.ts';
import { Prices } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Prices, {
    baseAddresses: [
      'http://localhost:8300/Prices',
      'net.tcp://localhost:8301/Prices',
    ],
  });
  host.addEndpoint(IPrices, basicHttpBinding(), '');
  host.addEndpoint(IPrices, netTcpBinding(), '');
  await host.open();
  return host;
}
