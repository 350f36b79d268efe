import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IPostcodes } from './contract.ts';
import { Postcodes } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Postcodes, {
    baseAddresses: ['http://localhost:8000/Postcodes'],
  });
  for (const name of ['slow', 'broken', 'quick']) {
    host.addEndpoint(IPostcodes, basicHttpBinding(), name);
  }
  await host.open();
  return host;
}
