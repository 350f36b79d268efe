import { expect, test } from 'vitest';
import {
  createChannel,
  MessageSecurityException,
  type OperationContext,
  operation,
  ServiceHost,
  serviceAuthorization,
  serviceContract,
  serviceCredentials,
  string,
  webGet,
  webHttpBinding,
} from '../../../shared/runtime/index.ts';
import { BASIC, BOB, certificate } from './vault.ts';

const IDesk = serviceContract('IDesk', {
  WhoAmI: operation({ returns: string, behaviors: [webGet({ uriTemplate: 'me' })] }),
  Secret: operation({ returns: string, behaviors: [webGet({ uriTemplate: 'secret' })] }),
});

test('a REST endpoint has the same TLS, Basic and roles', async () => {
  const desk = { WhoAmI: (_: object, { identity }: OperationContext) => identity?.name, Secret: () => 'out' };
  await using host = new ServiceHost(desk, {
    behaviors: [
      serviceCredentials({ certificate, validator: (_name, password) => password === BOB.password }),
      serviceAuthorization({ roles: { Secret: ['keeper'] } }),
    ],
  });
  const endpoint = host.addEndpoint(IDesk, webHttpBinding({ security: BASIC }), 'https://localhost:0/desk');
  await host.open();
  const as = (password: string) =>
    createChannel(IDesk, endpoint.binding, endpoint.address, { credentials: { ...BOB, password } });
  await using bob = as(BOB.password);
  await using stranger = as('guess');
  expect(await bob.WhoAmI()).toBe('bob');
  await expect(bob.Secret()).rejects.toThrow(/403|denied/);
  await expect(stranger.WhoAmI()).rejects.toThrow(MessageSecurityException);
});
