import { loadConfig, ServiceHost } from 'wcf-workshop';
import { TraceService } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const config = loadConfig(new URL('App.config', import.meta.url));
  const host = new ServiceHost(TraceService, { config });
  await host.open();
  return host;
}
