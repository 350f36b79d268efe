import { ServiceHost, serviceMetadata } from 'wcf-workshop';
import { IEcho } from './contract.ts';
import { endpoints } from './endpoints.ts';
import { EchoService } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(EchoService, {
    baseAddresses: ['http://localhost:8000/Echo'],
    behaviors: [serviceMetadata({ httpGetEnabled: true })],
  });
  for (const [binding, address] of endpoints) {
    host.addEndpoint(IEcho, binding, address);
  }
  await host.open();
  return host;
}
