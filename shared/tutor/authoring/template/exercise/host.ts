import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IGreeter } from './contract.ts';
import { Greeter } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Greeter);
  const address = 'http://localhost:8000/Greeter';
  host.addEndpoint(IGreeter, basicHttpBinding(), address);
  await host.open();
  return host;
}
