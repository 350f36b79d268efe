import { onTestFinished } from 'vitest';
import {
  type Binding,
  basicHttpBinding,
  type ClientCredentials,
  createChannel,
  createDevelopmentCertificate,
  netHttpBinding,
  netTcpBinding,
  nullable,
  type OperationContext,
  operation,
  type SecurityOptions,
  type ServiceBehavior,
  ServiceHost,
  serviceContract,
  serviceCredentials,
  string,
  type UserNameValidator,
  wsHttpBinding,
} from '../../../shared/runtime/index.ts';

export const certificate = await createDevelopmentCertificate();

export const IVault = serviceContract('IVault', {
  WhoAmI: operation({ returns: nullable(string) }),
  Empty: operation({}),
  Knock: operation({ isOneWay: true }),
});

export const ADA = { userName: 'ada', password: 'pä:ss <&> wörd', trustedCertificate: certificate.cert };
export const BOB = { userName: 'bob', password: 'hunter2-bob', trustedCertificate: certificate.cert };

const checkUser: UserNameValidator = async (userName, password) =>
  userName === 'ada' ? password === ADA.password && { roles: ['keeper'] } : password === BOB.password;

export const TLS: SecurityOptions = { mode: 'transport', transport: { clientCredentialType: 'none' } };
export const BASIC: SecurityOptions = { mode: 'transport', transport: { clientCredentialType: 'basic' } };
export const USER_NAME: SecurityOptions = {
  mode: 'transportWithMessageCredential',
  message: { clientCredentialType: 'userName', establishSecurityContext: false },
};
const webSocketSettings = { transportUsage: 'always' } as const;

export const ANONYMOUS_BINDINGS: [string, Binding][] = [
  ['basicHttp over TLS', basicHttpBinding({ security: { mode: 'transport' } })],
  ['reliable wsHttp over TLS', wsHttpBinding({ security: TLS, reliableSession: true })],
  ['a WebSocket over TLS', netHttpBinding({ security: TLS, webSocketSettings })],
  ['netTcp over TLS', netTcpBinding({ security: TLS })],
];

export const PASSWORD_BINDINGS: [string, Binding][] = [
  ['basicHttp with Basic', basicHttpBinding({ security: BASIC })],
  ['basicHttp with Basic and no TLS', basicHttpBinding({ security: { ...BASIC, mode: 'transportCredentialOnly' } })],
  ['wsHttp with Basic', wsHttpBinding({ security: BASIC })],
  ['reliable wsHttp with Basic', wsHttpBinding({ security: BASIC, reliableSession: true })],
  ['netHttp with Basic', netHttpBinding({ security: BASIC })],
  ['a WebSocket with Basic', netHttpBinding({ security: BASIC, webSocketSettings })],
  ['basicHttp with a user name', basicHttpBinding({ security: USER_NAME })],
  ['wsHttp with a user name', wsHttpBinding({ security: USER_NAME })],
];

/** A host that notes each call that runs, and clients for it. All are closed with the test. */
export async function openVault(binding: Binding, ...behaviors: ServiceBehavior[]) {
  const ran: string[] = [];
  const contexts: OperationContext[] = [];
  const note = (name: string, context: OperationContext) => {
    ran.push(name);
    contexts.push(context);
  };
  const service = {
    WhoAmI(_: object, context: OperationContext) {
      note('WhoAmI', context);
      return context.identity?.name ?? null;
    },
    Empty: (_: object, context: OperationContext) => note('Empty', context),
    Knock: (_: object, context: OperationContext) => note('Knock', context),
  };
  const host = new ServiceHost(service, {
    baseAddresses: [`${binding.scheme}://localhost:0/`],
    behaviors: [serviceCredentials({ certificate, validator: checkUser }), ...behaviors],
  });
  const endpoint = host.addEndpoint(IVault, binding, 'vault');
  onTestFinished(() => host.abort());
  await host.open();
  const client = (credentials: ClientCredentials, own = binding, address = endpoint.address) => {
    const channel = createChannel(IVault, own, address, { credentials });
    onTestFinished(() => channel.abort());
    return channel;
  };
  return { host, address: endpoint.address, ran, contexts, client };
}
