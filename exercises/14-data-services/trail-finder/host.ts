import { DataServiceHost } from 'wcf-workshop';
import { Walks } from './service.ts';

export async function startHost(): Promise<DataServiceHost> {
  const host = new DataServiceHost(Walks, {
    baseAddresses: ['http://localhost:8000/Walks'],
  });
  await host.open();
  return host;
}
