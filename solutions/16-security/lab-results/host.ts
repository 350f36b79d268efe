import {
  basicHttpBinding,
  createDevelopmentCertificate,
  ServiceHost,
  serviceCredentials,
} from 'wcf-workshop';
import { ILab } from './contract.ts';
import { publishCertificate } from './published.ts';
import { Lab } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const certificate = await createDevelopmentCertificate();
  const host = new ServiceHost(Lab, {
    baseAddresses: ['https://localhost:8443/Lab'],
    behaviors: [serviceCredentials({ certificate })],
  });
  const binding = basicHttpBinding({
    security: {
      mode: 'transport',
      transport: { clientCredentialType: 'none' },
    },
  });
  host.addEndpoint(ILab, binding, '');
  await host.open();
  publishCertificate(certificate.cert);
  return host;
}
