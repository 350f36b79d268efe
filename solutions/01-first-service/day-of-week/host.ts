import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IDayService } from './contract.ts';
import { DayService } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(DayService, {
    baseAddresses: ['http://localhost:8300/Calendar'],
  });
  host.addEndpoint(IDayService, basicHttpBinding(), 'days');
  await host.open();
  return host;
}
