import { type Configuration, ServiceHost } from 'wcf-workshop';
import { App, Post, refuseRecalled, Signs } from './service.ts';
import type { Station } from './station.ts';

export async function openHosts(
  station: Station,
  config: Configuration,
): Promise<ServiceHost[]> {
  const hosts = [Post, Signs, App].map(
    (Class) =>
      new ServiceHost(Class, {
        config,
        createInstance: () => new Class(station),
        behaviors: Class === Post ? [refuseRecalled] : [],
      }),
  );
  for (const host of hosts) await host.open();
  return hosts;
}
