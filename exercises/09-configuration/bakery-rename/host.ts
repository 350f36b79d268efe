import { loadConfig, ServiceHost } from 'wcf-workshop';
import { BakeryService } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(BakeryService, {
    baseAddresses: ['http://localhost:8910/Bakery'],
    config: loadConfig(new URL('App.config', import.meta.url)),
  });
  await host.open();
  return host;
}
