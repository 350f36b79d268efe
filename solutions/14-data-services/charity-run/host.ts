import { DataServiceHost } from 'wcf-workshop';
import { CharityRun } from './service.ts';

export async function startHost(): Promise<DataServiceHost> {
  const host = new DataServiceHost(CharityRun, {
    baseAddresses: ['http://localhost:8000/Run/data'],
  });
  await host.open();
  return host;
}
