import { DataServiceHost } from 'wcf-workshop';
import { Clinic } from './service.ts';

export async function startHost(): Promise<DataServiceHost> {
  const host = new DataServiceHost(Clinic, {
    baseAddresses: ['http://localhost:8000/Clinic'],
  });
  await host.open();
  return host;
}
