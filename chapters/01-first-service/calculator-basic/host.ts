import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { ICalculator } from './contract.ts';
import { Calculator } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Calculator, {
    baseAddresses: ['http://localhost:8000/Calculator'],
  });
  host.addEndpoint(
    ICalculator,
    basicHttpBinding(),
    'http://localhost:8000/Calculator',
  );
  await host.open();
  return host;
}
