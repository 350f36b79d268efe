import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IService1 } from './contract.ts';
import { Service1 } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Service1, {
    baseAddresses: ['http://localhost:8000/Service1'],
  });
  // An empty address means the base address itself.
  host.addEndpoint(IService1, basicHttpBinding(), '');
  await host.open();
  return host;
}
