import {
  basicHttpBinding,
  ServiceHost,
  serviceMetadata,
} from 'wcf-workshop';
import { ICustomerService } from './contract.ts';
import { CustomerService } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(CustomerService, {
    baseAddresses: ['http://localhost:8000/CustomerIntake'],
    behaviors: [serviceMetadata({ httpGetEnabled: true })],
  });
  host.addEndpoint(ICustomerService, basicHttpBinding(), '');
  await host.open();
  return host;
}
