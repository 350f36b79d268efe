import { describe, expect, onTestFinished, test } from 'vitest';
import {
  basicHttpBinding,
  IMetadataExchange,
  mexHttpsBinding,
  parseConfig,
  serviceMetadata,
} from '../../shared/runtime/index.ts';
import { createBinding } from '../../shared/tools/import/bindings.ts';
import { chooseTarget, generateConfig, importService, JsonProxy, loadMetadataWith } from '../../shared/tools/index.ts';
import { ANONYMOUS_BINDINGS, BASIC, BOB, IVault, openVault, PASSWORD_BINDINGS } from '../runtime/security/vault.ts';
import { importText, schema, wrappers, wsdl } from './wsdl.ts';

const publishing = () => serviceMetadata({ httpsGetEnabled: true, httpsGetUrl: 'https://127.0.0.1:0/' });

test.each([...ANONYMOUS_BINDINGS, ...PASSWORD_BINDINGS])(
  '%s is imported from its WSDL, and called',
  async (_, binding) => {
    const { host } = await openVault(binding, publishing());
    const service = importService(await loadMetadataWith(BOB, host.metadataAddress));
    const { endpoint, operation } = chooseTarget(service, 'WhoAmI');
    const { security } = binding.stack(IVault).traits;
    expect(createBinding(endpoint.binding).stack(IVault).traits.security).toEqual(security);

    const config = parseConfig(generateConfig(service));
    expect(config.problems).toEqual([]);
    expect(config.forClient(IVault).binding.stack(IVault).traits.security).toEqual(security);

    const proxy = new JsonProxy(endpoint, { credentials: BOB });
    onTestFinished(() => proxy.close());
    expect(await proxy.call(operation, {})).toEqual({ result: security.credential === 'none' ? null : 'bob' });
  },
);

describe('a tool', () => {
  const binding = basicHttpBinding({ security: BASIC });

  test('says which option is missing', async () => {
    const { host, ran } = await openVault(binding, publishing());
    const needsTrust = { exitStatus: 1, nextStep: expect.stringContaining('--trust FILE') };
    await expect(loadMetadataWith({}, host.metadataAddress)).rejects.toMatchObject(needsTrust);
    const { endpoint, operation } = chooseTarget(
      importService(await loadMetadataWith(BOB, host.metadataAddress)),
      'Empty',
    );
    expect(() => new JsonProxy(endpoint)).toThrow('asks for a user name');
    const proxy = new JsonProxy(endpoint, { credentials: { ...BOB, trustedCertificate: undefined } });
    await expect(proxy.call(operation, {})).rejects.toMatchObject(needsTrust);
    expect(ran).toEqual([]);
  });

  test('reads mex over HTTPS', async () => {
    const mex = { apply: (host) => void host.addEndpoint(IMetadataExchange, mexHttpsBinding(), 'mex') };
    const { host, address } = await openVault(binding, mex, serviceMetadata());
    expect(importService(await loadMetadataWith(BOB, host.baseAddresses[0])).endpoints).toMatchObject([{ address }]);
  });
});

const tls = (token: string) => `<u:TransportBinding><u:TransportToken>${token}</u:TransportToken></u:TransportBinding>`;
const tokens = (token: string) => `<u:SignedSupportingTokens>${token}</u:SignedSupportingTokens>`;
const HTTPS = tls('<u:HttpsToken/>');

test.each([
  [tls('<u:HttpsToken RequireClientCertificate="true"/>'), 'a client certificate'],
  [tls('<u:WindowsTransportSecurity/>'), 'Windows authentication'],
  [HTTPS + tokens('<u:SecureConversationToken/>'), 'a security context'],
  [HTTPS + tokens('<u:IssuedToken/>'), 'federation'],
  [HTTPS + tokens('<u:UsernameToken><u:HashPassword/></u:UsernameToken>'), 'a password digest'],
  [HTTPS + tokens('<u:KerberosToken/>'), 'SignedSupportingTokens'],
  [tokens('<u:UsernameToken/>'), 'without TLS'],
])('an endpoint with %s is refused by name', async (policy, words) => {
  const service = await importText(wsdl(schema(wrappers('Go')), ['Go'], { policy }));
  expect(() => chooseTarget(service, 'Go')).toThrow(words);
});
