import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { ITill } from './contract.ts';
import { Till } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Till);
  host.addEndpoint(ITill, basicHttpBinding(), 'http://localhost:8000/Till');
  await host.open();
  return host;
}
