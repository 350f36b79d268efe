import { type Configuration, ServiceHost } from 'wcf-workshop';
import { Station } from './station.ts';

export async function openHosts(
  station: Station,
  config: Configuration,
): Promise<ServiceHost[]> {
  // TODO: open what the brief needs, and return it.
  return [];
}
