import {
  basicHttpBinding,
  createDevelopmentCertificate,
  ServiceHost,
  serviceAuthorization,
  serviceCredentials,
  type Validation,
} from 'wcf-workshop';
import { IDoors } from './contract.ts';
import { publishCertificate } from './published.ts';
import { Doors } from './service.ts';
import { findEmployee, passwordMatches } from './staff.ts';

async function checkEmployee(
  name: string,
  password: string,
): Promise<Validation> {
  const employee = findEmployee(name);
  if (!employee || employee.hasLeft) return false;
  const isRight = await passwordMatches(employee, password);
  return isRight ? { roles: [employee.job] } : false;
}

export async function startHost(): Promise<ServiceHost> {
  const certificate = await createDevelopmentCertificate();
  const host = new ServiceHost(Doors, {
    baseAddresses: ['https://localhost:8443/Doors'],
    behaviors: [
      serviceCredentials({ certificate, validator: checkEmployee }),
      serviceAuthorization({
        roles: {
          OpenGallery: ['guard', 'curator'],
          OpenVault: ['curator'],
        },
      }),
    ],
  });
  const binding = basicHttpBinding({
    security: {
      mode: 'transport',
      transport: { clientCredentialType: 'basic' },
    },
  });
  host.addEndpoint(IDoors, binding, '');
  await host.open();
  publishCertificate(certificate.cert);
  return host;
}
