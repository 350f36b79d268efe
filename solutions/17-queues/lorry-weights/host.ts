import { netMsmqBinding, ServiceHost } from 'wcf-workshop';
import { IWeights } from './contract.ts';
import { Billing } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Billing);
  host.addEndpoint(
    IWeights,
    netMsmqBinding(),
    'net.msmq://localhost/private/weights',
  );
  await host.open();
  return host;
}
