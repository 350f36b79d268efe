import { netMsmqBinding, ServiceHost } from 'wcf-workshop';
import { IFlights, IHotels } from './contract.ts';
import { Agency } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Agency, {
    baseAddresses: ['net.msmq://localhost/private/'],
  });
  host.addEndpoint(IFlights, netMsmqBinding(), 'flights');
  host.addEndpoint(IHotels, netMsmqBinding(), 'hotels');
  await host.open();
  return host;
}
