import { basicHttpBinding, callCounters, ServiceHost } from 'wcf-workshop';
import { IPensions } from './contract.ts';
import { Pensions } from './service.ts';

export const log: string[] = [];
export const counters = callCounters();

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Pensions, {
    baseAddresses: ['http://localhost:8400/Pensions'],
  });
  host.addEndpoint(IPensions, basicHttpBinding(), '');
  await host.open();
  return host;
}
