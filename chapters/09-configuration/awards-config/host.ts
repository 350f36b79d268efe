import { loadConfig, ServiceHost } from 'wcf-workshop';
import { AwardService } from '../../06-sessions/awards/service.ts';

export async function startHost(): Promise<ServiceHost> {
  const config = loadConfig(new URL('App.config', import.meta.url));
  const host = new ServiceHost(AwardService, { config });
  await host.open();
  return host;
}
