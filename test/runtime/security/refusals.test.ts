import { expect, onTestFinished, test } from 'vitest';
import {
  basicHttpBinding,
  netHttpBinding,
  netNamedPipeBinding,
  netTcpBinding,
  observeMessages,
  parseXml,
  writeXml,
  wsDualHttpBinding,
  wsHttpBinding,
} from '../../../shared/runtime/index.ts';
import { maskText } from '../../../shared/runtime/messages/secrets.ts';
import { NS } from '../../../shared/runtime/xml/namespaces.ts';
import { BOB, openVault, TLS, USER_NAME } from './vault.ts';

const mixed = 'transportWithMessageCredential';

test.each<[(options: never) => unknown, object, RegExp]>([
  [wsHttpBinding, { security: { mode: 'message' } }, /mode 'message' is not supported on wsHttpBinding/],
  [netTcpBinding, { security: { mode: 'transport' } }, /'windows', which is WCF's default.*to 'none'/],
  [netTcpBinding, { security: { mode: mixed } }, /not supported on netTcpBinding/],
  [netHttpBinding, { security: { ...TLS, transport: { clientCredentialType: 'ntlm' } } }, /'ntlm' is not supported/],
  [wsHttpBinding, { security: { mode: mixed, message: { clientCredentialType: 'issuedToken' } } }, /'issuedToken'/],
  [wsHttpBinding, { security: { mode: mixed, message: { clientCredentialType: 'userName' } } }, /SecureConversation/],
  [wsHttpBinding, { security: USER_NAME, reliableSession: true }, /reliable session.*SecureConversation/],
  [wsDualHttpBinding, { security: { mode: 'message' } }, /'message' is not supported/],
  [netNamedPipeBinding, { security: { mode: 'transport' } }, /'transport' is not supported/],
  [basicHttpBinding, { security: { mode: 'Transport' } }, /cannot be 'Transport'/],
  [basicHttpBinding, { security: 'transport' }, /Write \{ mode: 'transport' \}/],
  [basicHttpBinding, { security: { transport: { clientCredentialType: 'basic' } } }, /has no mode/],
  [basicHttpBinding, { security: { mode: 'transport', clientCredentialType: 'basic' } }, /no setting 'clientCred/],
])('%o with %j is refused', (binding, options, reason) => {
  expect(() => binding(options as never)).toThrow(reason);
});

const minutes = (count: number): string => new Date(Date.now() + count * 60_000).toISOString();
const stamp = (created: number, expires: number): string =>
  `<Timestamp xmlns="${NS.securityUtility}"><Created>${minutes(created)}</Created><Expires>${minutes(expires)}</Expires></Timestamp>`;
const token = (attributes = ''): string =>
  `<UsernameToken><Username>bob</Username><Password ${attributes}>${BOB.password}</Password></UsernameToken>`;

async function callWith(...contents: string[]) {
  const { client, ran } = await openVault(basicHttpBinding({ security: USER_NAME }));
  const headers = contents.map((inside) => ({
    element: parseXml(`<Security xmlns="${NS.security}">${inside}</Security>`),
    mustUnderstand: true,
  }));
  await client(BOB, basicHttpBinding({ security: TLS }))
    .Empty({}, { headers })
    .catch((error) => ran.push(error.code?.name ?? 'answered'));
  return ran;
}

test('a Security header from a clock that is a little off, with an untyped password, is accepted', async () => {
  expect(await callWith(stamp(3, 8) + token())).toEqual(['Empty', 'answered']);
});

test.each([
  ['is missing', []],
  ['comes twice', [stamp(0, 5) + token(), stamp(0, 5) + token()]],
  ['has no timestamp', [token()]],
  ['has expired', [stamp(-20, -15) + token()]],
  ['is old, whatever its expiry', [stamp(-20, 600) + token()]],
  ['is from the future', [stamp(20, 25) + token()]],
  ['has no token', [stamp(0, 5)]],
  ['has two tokens', [stamp(0, 5) + token() + token()]],
  ['has a digest', [stamp(0, 5) + token('Type="urn:x#PasswordDigest"')]],
])('a Security header that %s is refused', async (_case, contents) => {
  expect(await callWith(...contents)).toEqual(['InvalidSecurity']);
});

test('a password is masked in the trace of a binding that did not ask for one', async () => {
  const traced: string[] = [];
  onTestFinished(observeMessages(({ envelope }) => traced.push(writeXml(envelope))));
  const { client } = await openVault(netTcpBinding());
  const element = parseXml(`<Security xmlns="${NS.security}">${token()}</Security>`);
  await client({}).Empty({}, { headers: [{ element, mustUnderstand: false }] });
  expect(traced.join()).toContain('********');
  expect(traced.join()).not.toContain(BOB.password);
});

test('a password is masked in XML that cannot be read', () => {
  expect(maskText('<o:Password Type="t">a<b&c</o:Password><x')).toBe('<o:Password Type="t">********</o:Password><x');
  expect(maskText('<Password>cut sho')).toBe('<Password>********');
});
