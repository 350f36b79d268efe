import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { ILab } from './contract.ts';
import { publishCertificate } from './published.ts';
import { Lab } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Lab, {
    baseAddresses: ['http://localhost:8000/Lab'],
  });
  host.addEndpoint(ILab, basicHttpBinding(), '');
  await host.open();
  return host;
}
