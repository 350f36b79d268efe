import {
  basicHttpBinding,
  createDevelopmentCertificate,
  FaultException,
  type Service,
  ServiceHost,
  serviceCredentials,
  wsHttpBinding,
} from 'wcf-workshop';
import { IBeans } from './contract.ts';
import { publishCertificate } from './published.ts';

const passwords = new Map([
  ['acme', 'roadrunner'],
  ['globex', 'hammock district'],
]);

class Beans implements Service<typeof IBeans> {
  static contracts = [IBeans];

  GetQuote({ kilograms }: { kilograms: number }): number {
    if (kilograms > 1000)
      throw new FaultException('We do not have that much.');
    return 12 + 2 * kilograms;
  }
}

export async function startHost(): Promise<ServiceHost> {
  const certificate = await createDevelopmentCertificate();
  const validator = (name: string, password: string): boolean =>
    passwords.get(name) === password;
  const host = new ServiceHost(Beans, {
    baseAddresses: [
      'http://localhost:8000/Beans',
      'https://localhost:8443/Beans',
    ],
    behaviors: [serviceCredentials({ certificate, validator })],
  });
  const north = basicHttpBinding({
    security: {
      mode: 'transportCredentialOnly',
      transport: { clientCredentialType: 'basic' },
    },
  });
  const west = wsHttpBinding({
    security: {
      mode: 'transportWithMessageCredential',
      message: {
        clientCredentialType: 'userName',
        establishSecurityContext: false,
      },
    },
  });
  host.addEndpoint(IBeans, north, 'north');
  host.addEndpoint(IBeans, west, 'west');
  await host.open();
  publishCertificate(certificate.cert);
  return host;
}
