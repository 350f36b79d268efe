import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type Binding,
  basicHttpBinding,
  createDevelopmentCertificate,
  dataDirectory,
  netHttpBinding,
  netTcpBinding,
  ServiceHost,
  serviceAuthorization,
  serviceCredentials,
  serviceMetadata,
  wsHttpBinding,
} from 'wcf-workshop';
import { ISecureCalculator } from './contract.ts';
import {
  basic,
  cleartext,
  passwordInMessage,
  tlsOnly,
} from './security.ts';
import { SecureCalculator } from './service.ts';
import { checkUser } from './users.ts';

const endpoints: Record<string, Binding> = {
  anonymous: basicHttpBinding({ security: tlsOnly }),
  basic: basicHttpBinding({ security: basic }),
  username: basicHttpBinding({ security: passwordInMessage }),
  'ws-basic': wsHttpBinding({ security: basic }),
  'ws-username': wsHttpBinding({ security: passwordInMessage }),
  reliable: wsHttpBinding({ security: basic, reliableSession: true }),
  websocket: netHttpBinding({
    security: basic,
    webSocketSettings: { transportUsage: 'always' },
  }),
  tcp: netTcpBinding({ security: tlsOnly }),
  cleartext: basicHttpBinding({ security: cleartext }),
};

export async function startHost(): Promise<ServiceHost> {
  const certificate = await createDevelopmentCertificate();
  const host = new ServiceHost(SecureCalculator, {
    baseAddresses: [
      'https://localhost:8443/Calculator',
      'net.tcp://localhost:8080/Calculator',
      'http://localhost:8000/Calculator',
    ],
    behaviors: [
      serviceCredentials({ certificate, validator: checkUser }),
      serviceAuthorization({ roles: { Divide: ['mathematician'] } }),
      serviceMetadata({ httpGetEnabled: true, httpsGetEnabled: true }),
    ],
  });
  for (const [name, binding] of Object.entries(endpoints)) {
    host.addEndpoint(ISecureCalculator, binding, name, { name });
  }
  await host.open();
  // Only the public half is written. The key lasts as long as the host.
  writeFileSync(join(dataDirectory(), 'certificate.pem'), certificate.cert);
  return host;
}
