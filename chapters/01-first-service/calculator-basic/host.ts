import {
  basicHttpBinding,
  ServiceHost,
  serviceMetadata,
} from 'wcf-workshop';
import { ICalculator } from './contract.ts';
import { Calculator } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Calculator, {
    baseAddresses: ['http://localhost:8000/Calculator'],
    behaviors: [serviceMetadata({ httpGetEnabled: true })],
  });
  host.addEndpoint(ICalculator, basicHttpBinding(), '');
  await host.open();
  return host;
}
