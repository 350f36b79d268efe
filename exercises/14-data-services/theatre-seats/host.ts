import { DataServiceHost } from 'wcf-workshop';
import { Theatre } from './service.ts';

export async function startHost(): Promise<DataServiceHost> {
  const host = new DataServiceHost(Theatre, {
    baseAddresses: ['http://localhost:8000/Theatre'],
  });
  await host.open();
  return host;
}
