import { DataServiceHost } from 'wcf-workshop';
import { ShopData } from './service.ts';

export async function startHost(): Promise<DataServiceHost> {
  const host = new DataServiceHost(ShopData, {
    baseAddresses: ['http://localhost:8000/Shop'],
  });
  await host.open();
  return host;
}
