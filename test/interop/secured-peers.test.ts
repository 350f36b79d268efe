import { once } from 'node:events';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { listen } from 'soap';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  basicHttpBinding,
  type ClientCredentials,
  createChannel,
  createDevelopmentCertificate,
  exportMetadata,
  int,
  MessageSecurityException,
  operation,
  SecurityNegotiationException,
  type SecurityOptions,
  ServiceHost,
  serviceContract,
  writeXml,
} from '../../shared/runtime/index.ts';
import { lacks, startMonoHost } from './harness/index.ts';

const ITally = serviceContract('ITally', { Count: operation({ returns: int }) });
const ADA = { userName: 'ada', password: 'analytical engine' };

async function count(address: string, security: SecurityOptions, credentials: ClientCredentials): Promise<number> {
  await using client = createChannel(ITally, basicHttpBinding({ security }), address, { credentials });
  return await client.Count();
}

describe.skipIf(lacks('mono'))("our client, at Mono's host,", () => {
  it('gets in with Basic, and only with the right password', async () => {
    await using host = await startMonoHost('Guarded', []);
    const security = { mode: 'transportCredentialOnly', transport: { clientCredentialType: 'basic' } } as const;
    expect(await count(host.address, security, ADA)).toBe(1);
    await expect(count(host.address, security, { ...ADA, password: 'guess' })).rejects.toThrow(
      MessageSecurityException,
    );
    expect(await count(host.address, security, ADA)).toBe(2);
  });
});

describe('our client, at a node-soap server on HTTPS,', () => {
  it('gets in with a UsernameToken, and only with the right password and trust', async () => {
    const { cert, key } = await createDevelopmentCertificate();
    const described = new ServiceHost({ Count: () => 0 });
    described.addEndpoint(ITally, basicHttpBinding(), 'http://localhost/tally', { name: 'Port' });
    let calls = 0;
    const server = createServer({ cert, key });
    onTestFinished(() => void server.close().closeAllConnections());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const services = { Service: { Port: { Count: () => ({ CountResult: ++calls }) } } };
    await new Promise((ready) => {
      const soap = listen(server, '/tally', services, writeXml(exportMetadata(described).singleWsdl()), ready);
      soap.authenticate = ({ UsernameToken: token }) =>
        token.Username === ADA.userName && token.Password.$value === ADA.password;
    });

    const address = `https://localhost:${(server.address() as AddressInfo).port}/tally`;
    const security = { mode: 'transportWithMessageCredential' } as const;
    const trusting = { ...ADA, trustedCertificate: cert };
    expect(await count(address, security, trusting)).toBe(1);
    await expect(count(address, security, { ...trusting, password: 'guess' })).rejects.toThrow(
      MessageSecurityException,
    );
    await expect(count(address, security, ADA)).rejects.toThrow(SecurityNegotiationException);
    expect(calls).toBe(1);
  });
});
