import { ServiceHost } from 'wcf-workshop';
import { config } from './config.ts';
import { CustomerService } from './service.ts';

/** The self-hosted form. Served as a site, the folder needs no host.ts. */
export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(CustomerService, {
    config,
    baseAddresses: ['http://localhost:8000/Customers'],
  });
  await host.open();
  return host;
}
