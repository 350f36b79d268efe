import {
  basicHttpBinding,
  createDevelopmentCertificate,
  FaultException,
  type Service,
  ServiceHost,
  serviceCredentials,
  wsHttpBinding,
} from 'wcf-workshop';
import { IFreight } from './contract.ts';
import { publishCertificate } from './published.ts';

const passwords = new Map([
  ['acme', 'roadrunner'],
  ['globex', 'hammock district'],
]);

class Freight implements Service<typeof IFreight> {
  static contracts = [IFreight];

  GetQuote({ kilograms }: { kilograms: number }): number {
    if (kilograms > 1000) throw new FaultException('That is too heavy.');
    return 12 + 2 * kilograms;
  }
}

export async function startHost(): Promise<ServiceHost> {
  const certificate = await createDevelopmentCertificate();
  const validator = (name: string, password: string): boolean =>
    passwords.get(name) === password;
  const host = new ServiceHost(Freight, {
    baseAddresses: [
      'http://localhost:8000/Freight',
      'https://localhost:8443/Freight',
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
  host.addEndpoint(IFreight, north, 'north');
  host.addEndpoint(IFreight, west, 'west');
  await host.open();
  publishCertificate(certificate.cert);
  return host;
}
