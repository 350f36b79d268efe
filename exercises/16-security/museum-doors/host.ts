import {
  basicHttpBinding,
  createDevelopmentCertificate,
  ServiceHost,
  serviceCredentials,
} from 'wcf-workshop';
import { IDoors } from './contract.ts';
import { publishCertificate } from './published.ts';
import { Doors } from './service.ts';
import { findEmployee, passwordMatches } from './staff.ts';

export async function startHost(): Promise<ServiceHost> {
  const certificate = await createDevelopmentCertificate();
  const host = new ServiceHost(Doors, {
    baseAddresses: ['https://localhost:8443/Doors'],
    behaviors: [serviceCredentials({ certificate })],
  });
  const binding = basicHttpBinding({
    security: {
      mode: 'transport',
      transport: { clientCredentialType: 'none' },
    },
  });
  host.addEndpoint(IDoors, binding, '');
  await host.open();
  publishCertificate(certificate.cert);
  return host;
}
