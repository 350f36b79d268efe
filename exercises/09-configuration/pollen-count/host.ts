import { loadConfig, ServiceHost } from 'wcf-workshop';
import { PollenService } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const config = loadConfig(new URL('App.config', import.meta.url));
  const host = new ServiceHost(PollenService, { config });
  await host.open();
  return host;
}
