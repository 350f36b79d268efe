import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import {
  createChannel,
  loadConfig,
  MessageSecurityException,
  ServiceHost,
  serviceCredentials,
} from '../../../shared/runtime/index.ts';
import { scratchFolder } from '../../scratch-folder.ts';
import { bases, behavior, binding, configOf, Echo, endpoint, file, IEcho, open, service } from '../config/fixture.ts';
import { BOB, certificate } from './vault.ts';

const HTTPS = bases('https://localhost:0/Echo');
const validator = (_name: string, password: string) => password === BOB.password;
const behaviors = [serviceCredentials({ certificate, validator })];
const basic = (mode = 'mode="Transport"') =>
  `<security ${mode}><transport clientCredentialType="Basic" proxyCredentialType="None" realm=""/></security>`;
const mixed = (attributes = '') =>
  `<security mode="TransportWithMessageCredential"><transport clientCredentialType="Windows"/><message clientCredentialType="UserName" algorithmSuite="Default" ${attributes}/></security>`;

test.each([
  ['basicHttpBinding', basic()],
  ['basicHttpsBinding', basic('')],
  ['netHttpsBinding', basic('')],
  ['wsHttpBinding', `<reliableSession enabled="true"/>${basic()}`],
  ['basicHttpBinding', mixed()],
  ['wsHttpBinding', mixed('establishSecurityContext="false"')],
])('a file secures %s with %s', async (name, inside) => {
  const bindings = binding(name, '', inside);
  const host = await open(service(HTTPS + endpoint('', name)) + bindings, { behaviors });
  const config = configOf(`<client>${endpoint(`address="${host.endpoints[0]?.address}"`, name)}</client>${bindings}`);
  await using known = createChannel(IEcho, config, undefined, { credentials: BOB });
  await using unknown = createChannel(IEcho, config, undefined, { credentials: { ...BOB, password: 'guess' } });
  expect(config.problems).toEqual([]);
  expect(await known.Echo({ text: 'hush' })).toBe('hush');
  await expect(unknown.Echo({ text: 'hush' })).rejects.toThrow(MessageSecurityException);
});

test('a file names a certificate beside it, and an https base address gets an endpoint and a WSDL', async () => {
  const folder = scratchFolder();
  const elements =
    '<serviceCredentials><serviceCertificate findValue="echo.pem"/></serviceCredentials><serviceMetadata httpsGetEnabled="true"/>';
  writeFileSync(join(folder, 'App.config'), file(service(HTTPS) + behavior(elements)));
  const config = loadConfig(join(folder, 'App.config'));
  expect(() => new ServiceHost(Echo, { config })).toThrow(/echo.pem cannot be read/);

  writeFileSync(join(folder, 'echo.pem'), certificate.cert);
  writeFileSync(join(folder, 'echo.key'), certificate.key);
  const host = new ServiceHost(Echo, { config });
  onTestFinished(() => host.abort());
  await host.open();
  const [{ binding: used, address }] = host.endpoints;
  await using client = createChannel(IEcho, used, address, { credentials: BOB });
  expect([used.name, host.metadataAddress]).toEqual(['basicHttpsBinding', `${address}?wsdl`]);
  expect(await client.Echo({ text: 'hush' })).toBe('hush');
});

const secured = (name: string, inside = '', base = HTTPS) =>
  service(base + endpoint('', name)) + binding(name, '', inside);

test.each([
  [secured('wsHttpBinding', mixed()), /SecureConversation.*establishSecurityContext="false"/],
  [secured('wsHttpBinding', '<security mode="Transport"/>'), /clientCredentialType="Windows"/],
  [secured('wsFederationHttpBinding', '', bases('http://localhost:0/')), /wsFederationHttpBinding/],
  [secured('netPeerTcpBinding', '', bases('net.p2p://mesh/')), /netPeerTcpBinding/],
  [
    secured('basicHttpBinding', basic()) +
      behavior(
        '<serviceCredentials><userNameAuthentication userNamePasswordValidationMode="Windows"/></serviceCredentials>',
      ),
    /ValidationMode Windows/,
  ],
])('a host refuses %s', async (model, reason) => {
  await expect(open(model, { behaviors })).rejects.toThrow(reason);
});

test("a .NET validator's name does not open an endpoint that nothing guards", async () => {
  const named =
    '<serviceCredentials><userNameAuthentication userNamePasswordValidationMode="Custom" customUserNamePasswordValidatorType="A.B, A"/></serviceCredentials>';
  const model = secured('basicHttpBinding', basic()) + behavior(named);
  await expect(open(model, { behaviors: [serviceCredentials({ certificate })] })).rejects.toThrow(/nothing checks it/);
});
