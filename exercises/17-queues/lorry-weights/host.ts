import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IWeights } from './contract.ts';
import { Billing } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Billing);
  host.addEndpoint(
    IWeights,
    basicHttpBinding(),
    'http://localhost:8000/Weights',
  );
  await host.open();
  return host;
}
