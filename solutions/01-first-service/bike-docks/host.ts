import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IDocks } from './contract.ts';
import { Docks } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Docks, {
    baseAddresses: ['http://localhost:8000/Bikes'],
  });
  host.addEndpoint(IDocks, basicHttpBinding(), 'docks');
  await host.open();
  return host;
}
