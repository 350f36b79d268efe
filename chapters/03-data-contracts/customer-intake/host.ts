import {
  basicHttpBinding,
  ServiceHost,
  serviceMetadata,
  wsHttpBinding,
} from 'wcf-workshop';
import { ICustomerService } from './contract.ts';
import { CustomerService } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(CustomerService, {
    baseAddresses: ['http://localhost:8000/CustomerIntake'],
    behaviors: [serviceMetadata({ httpGetEnabled: true })],
  });
  host.addEndpoint(ICustomerService, basicHttpBinding(), '');
  // A second way in to the same service, which chapter 5 explains.
  host.addEndpoint(ICustomerService, wsHttpBinding(), 'ws');
  await host.open();
  return host;
}
