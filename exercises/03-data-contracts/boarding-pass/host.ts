import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IGate } from './contract.ts';
import { Gate } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Gate);
  host.addEndpoint(IGate, basicHttpBinding(), 'http://localhost:8000/Gate');
  await host.open();
  return host;
}
