import { ServiceHost } from 'wcf-workshop';
import { IStock, IStockAdmin } from './contract.ts';
import { Warehouse } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Warehouse);
  // TODO: add an endpoint for each of the three callers.
  await host.open();
  return host;
}
