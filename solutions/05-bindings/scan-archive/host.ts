import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IArchive } from './contract.ts';
import { Archive } from './service.ts';

const roomy = basicHttpBinding({ maxReceivedMessageSize: 1_500_000 });

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Archive, {
    baseAddresses: ['http://localhost:8000/Archive'],
  });
  host.addEndpoint(IArchive, roomy, '');
  await host.open();
  return host;
}
