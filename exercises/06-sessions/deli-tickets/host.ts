import { netTcpBinding, ServiceHost } from 'wcf-workshop';
import { ITickets } from './contract.ts';
import { Tickets } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Tickets);
  host.addEndpoint(
    ITickets,
    netTcpBinding(),
    'net.tcp://localhost:8080/Deli',
  );
  await host.open();
  return host;
}
