import { X509Certificate } from 'node:crypto';
import { generate } from 'selfsigned';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  basicHttpBinding,
  createDevelopmentCertificate,
  netTcpBinding,
  SecurityNegotiationException,
  ServiceHost,
  serviceCredentials,
} from '../../../shared/runtime/index.ts';
import { ANONYMOUS_BINDINGS, certificate, IVault, openVault, TLS } from './vault.ts';

const trusting = { trustedCertificate: certificate.cert };
const stranger = await createDevelopmentCertificate();
const elsewhere = await createDevelopmentCertificate({ hosts: ['vault.example'] });
const expired = await generate([{ name: 'commonName', value: 'localhost' }], {
  keyType: 'ec',
  algorithm: 'sha256',
  notBeforeDate: new Date('2020-01-01'),
  notAfterDate: new Date('2020-02-01'),
});

describe.each(ANONYMOUS_BINDINGS)('%s', (_name, binding) => {
  test('carries calls from a client that trusts the certificate, and closes cleanly', async () => {
    const { host, client, ran } = await openVault(binding);
    const vault = client(trusting);
    expect(await vault.WhoAmI()).toBeNull();
    await vault.Knock();
    await vault.close();
    await host.close();
    expect(ran).toEqual(['WhoAmI', 'Knock']);
  });

  test.each([
    ['that nobody trusts', certificate, undefined, /is not trusted/],
    ['other than the trusted one', certificate, stranger.cert, /is not trusted/],
    ['for another name', elsewhere, elsewhere.cert, /is for DNS:vault.example, not for localhost/],
    ['that has expired', { cert: expired.cert, key: expired.private }, expired.cert, /has expired/],
  ])('sends nothing to a certificate %s', async (_case, shown, trustedCertificate, reason) => {
    const { client, ran } = await openVault(binding, serviceCredentials({ certificate: shown }));
    const error = await client({ trustedCertificate })
      .WhoAmI()
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SecurityNegotiationException);
    expect(error.message).toMatch(reason);
    expect(ran).toEqual([]);
  });

  test('does not open without a certificate', async () => {
    const host = new ServiceHost({ WhoAmI() {}, Empty() {}, Knock() {} });
    host.addEndpoint(IVault, binding, `${binding.scheme}://localhost:0/`);
    await expect(host.open()).rejects.toThrow(/needs a certificate.*serviceCredentials/);
  });
});

const https = basicHttpBinding({ security: TLS });

test('the environment cannot turn the check off', async () => {
  vi.stubEnv('NODE_TLS_REJECT_UNAUTHORIZED', '0');
  const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => {
    vi.unstubAllEnvs();
    warnings.mockRestore();
  });
  const { client } = await openVault(https);
  await expect(client({}).WhoAmI()).rejects.toThrow(SecurityNegotiationException);
});

test.each([
  ['with Windows line ends and a mark', Buffer.from(`\uFEFF${certificate.cert.replaceAll('\n', '\r\n')}`)],
  ['in UTF-16', Buffer.from(`\uFEFF${certificate.cert}`, 'utf16le')],
  ['as a binary .cer', new X509Certificate(certificate.cert).raw],
  ['among others', stranger.cert + certificate.cert],
])('a trusted certificate is read %s', async (_form, trustedCertificate) => {
  const { client } = await openVault(https);
  expect(await client({ trustedCertificate }).WhoAmI()).toBeNull();
});

test("a file's name in place of a certificate, or a key that does not fit, is explained", async () => {
  const { client } = await openVault(https);
  await expect(client({ trustedCertificate: 'vault.pem' }).WhoAmI()).rejects.toThrow(/not its key or its file's name/);
  const odd = serviceCredentials({ certificate: { cert: certificate.cert, key: stranger.key } });
  await expect(openVault(https, odd)).rejects.toThrow(/belong together/);
});

test('netTcp never falls back when only one side has TLS', async () => {
  const secure = await openVault(netTcpBinding({ security: TLS }));
  await expect(secure.client({}, netTcpBinding()).WhoAmI()).rejects.toThrow(/expects other security/);
  const plain = await openVault(netTcpBinding());
  await expect(plain.client(trusting, netTcpBinding({ security: TLS })).WhoAmI()).rejects.toThrow(/other security/);
  expect([...secure.ran, ...plain.ran]).toEqual([]);
});

test('HTTP never falls back when only one side has TLS', async () => {
  const secure = await openVault(https);
  const downgraded = secure.client({}, basicHttpBinding(), secure.address.replace('https', 'http'));
  await expect(downgraded.WhoAmI()).rejects.toThrow(/broke/);
  const plain = await openVault(basicHttpBinding());
  const upgraded = plain.client(trusting, https, plain.address.replace('http', 'https'));
  await expect(upgraded.WhoAmI()).rejects.toThrow(/No TLS connection/);
  expect([...secure.ran, ...plain.ran]).toEqual([]);
});

test('a secured endpoint does not join a port that is open without TLS', async () => {
  const { address } = await openVault(basicHttpBinding());
  const host = new ServiceHost(
    { WhoAmI() {}, Empty() {}, Knock() {} },
    { behaviors: [serviceCredentials({ certificate })] },
  );
  host.addEndpoint(IVault, https, `${address.replace('http', 'https')}/secure`);
  await expect(host.open()).rejects.toThrow(/both http and https/);
});
