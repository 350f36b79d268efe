import { loadConfig, ServiceHost } from 'wcf-workshop';
import { HelpDesk, Lab } from './service.ts';

export async function startHost(): Promise<ServiceHost[]> {
  const config = loadConfig(new URL('App.config', import.meta.url));
  const hosts = [
    new ServiceHost(Lab, { config }),
    new ServiceHost(HelpDesk, { config }),
  ];
  for (const host of hosts) await host.open();
  return hosts;
}
