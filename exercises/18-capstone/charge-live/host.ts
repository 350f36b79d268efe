import { loadConfig, type ServiceHost } from 'wcf-workshop';
import { openHosts } from './hosts.ts';
import { Station } from './station.ts';

export function startHost(): Promise<ServiceHost[]> {
  const config = loadConfig(new URL('App.config', import.meta.url));
  return openHosts(new Station(), config);
}
