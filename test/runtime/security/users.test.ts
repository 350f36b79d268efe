import { inspect } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  basicHttpBinding,
  InvalidOperationException,
  MessageSecurityException,
  observeMessages,
  observeServiceErrors,
  SecurityAccessDeniedException,
  serviceAuthorization,
  serviceCredentials,
  wsHttpBinding,
} from '../../../shared/runtime/index.ts';
import { ADA, BASIC, BOB, openVault, PASSWORD_BINDINGS, USER_NAME } from './vault.ts';

const everything = (value: unknown): string => inspect(value, { depth: null, maxStringLength: null });

describe.each(PASSWORD_BINDINGS)('%s', (_name, binding) => {
  test('tells the operation who is calling', async () => {
    const { client, contexts } = await openVault(binding);
    expect(await Promise.all([client(ADA).WhoAmI(), client(BOB).WhoAmI()])).toEqual(['ada', 'bob']);
    expect(contexts.map(({ identity }) => identity)).toContainEqual({ name: 'ada', roles: ['keeper'] });
  });

  test('runs nothing for a wrong password or a missing one', async () => {
    const { client, ran } = await openVault(binding);
    await expect(client({ ...ADA, password: 'guess' }).WhoAmI()).rejects.toThrow(MessageSecurityException);
    await expect(client({ ...ADA, password: 'guess' }).Knock()).rejects.toThrow(MessageSecurityException);
    await expect(client({ ...ADA, password: undefined }).WhoAmI()).rejects.toThrow(MessageSecurityException);
    await expect(client({ ...ADA, userName: undefined }).WhoAmI()).rejects.toThrow(InvalidOperationException);
    expect(ran).toEqual([]);
  });

  test('denies an operation by role, and the channel stays usable', async () => {
    const { client, ran } = await openVault(binding, serviceAuthorization({ roles: { Empty: ['owner', 'keeper'] } }));
    const bob = client(BOB);
    await expect(bob.Empty()).rejects.toThrow(SecurityAccessDeniedException);
    await bob.WhoAmI();
    await client(ADA).Empty();
    expect(ran).toEqual(['WhoAmI', 'Empty']);
  });

  test('shows the password to no observer, operation or error', async () => {
    const seen: unknown[] = [];
    onTestFinished(observeMessages((event) => seen.push(event)));
    const { client, contexts } = await openVault(binding);
    await client(BOB).WhoAmI();
    const error = await client({ ...BOB, userName: 'ada' })
      .WhoAmI()
      .catch((thrown) => thrown);
    const text = everything([seen, error, contexts.map(({ request }) => request)]);
    expect(text).toContain('WhoAmIResponse');
    expect(text).not.toContain(BOB.password);
    expect(text).not.toContain(btoa(`bob:${BOB.password}`));
  });
});

const userName = basicHttpBinding({ security: USER_NAME });

test.each([undefined, null, 'yes', 1, {}, { roles: 'keeper' }])(
  'a validator that returns %j lets nobody in',
  async (answer) => {
    const { client } = await openVault(userName, serviceCredentials({ validator: () => answer as never }));
    await expect(client(ADA).WhoAmI()).rejects.toThrow(MessageSecurityException);
  },
);

test('a validator that throws refuses the caller, and its error is reported without the password', async () => {
  const reported: unknown[] = [];
  onTestFinished(observeServiceErrors(({ error }) => reported.push(error.message, error)));
  const validator = (_name: string, password: string) => Promise.reject(new Error(`No row for ${password}`));
  const { client } = await openVault(userName, serviceCredentials({ validator }));
  await expect(client(BOB).WhoAmI()).rejects.toThrow(/user name or password is wrong/);
  expect(everything(reported)).toContain('No row for ********');
  expect(everything(reported)).not.toContain(BOB.password);
});

test('a password that XML cannot hold is not quoted in the error', async () => {
  const { client } = await openVault(userName);
  const error = await client({ ...BOB, password: 'hunter2\u0000' })
    .WhoAmI()
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Error);
  expect(everything(error)).not.toContain('hunter2');
});

test('an address with a password in it is refused without being repeated', async () => {
  const { client } = await openVault(userName);
  expect(() => client({}, userName, 'https://bob:hunter2@localhost/')).toThrow(/^(?!.*hunter2).*option credentials/);
});

test('another user cannot use a session, even knowing its id', async () => {
  const { client, ran } = await openVault(wsHttpBinding({ security: BASIC, reliableSession: true }));
  const ada = client(ADA);
  await ada.WhoAmI();
  const sent: Parameters<Parameters<typeof observeMessages>[0]>[0][] = [];
  const stop = observeMessages(
    (event) => void (event.side === 'client' && event.direction === 'sent' && sent.push(event)),
  );
  await ada.Empty();
  stop();
  const headers = sent.find(({ message }) => message?.action?.endsWith('Empty'))?.message?.headers;
  const plain = wsHttpBinding({ security: BASIC });
  await expect(client(BOB, plain).Empty({}, { headers })).rejects.toThrow(/session/i);
  // The same copy from its owner is answered, so it is the user that counts.
  await expect(client(ADA, plain).Empty({}, { headers })).rejects.toThrow(/header Sequence/);
  expect(await ada.WhoAmI()).toBe('ada');
  expect(ran).toEqual(['WhoAmI', 'Empty', 'WhoAmI']);
});

describe('serviceAuthorization', () => {
  test('keeps anonymous callers from a guarded operation, one-way ones too', async () => {
    const roles = { Empty: ['keeper'], Knock: ['keeper'] };
    const { host, client, ran } = await openVault(basicHttpBinding(), serviceAuthorization({ roles }));
    await expect(client({}).Empty()).rejects.toThrow('an anonymous caller may not call Empty');
    await client({}).Knock();
    await host.close();
    expect(ran).toEqual([]);
  });

  test('asks checkAccess about each call', async () => {
    const rule = serviceAuthorization({ checkAccess: async (who, name) => who?.name === 'bob' && name === 'Empty' });
    const { client, ran } = await openVault(userName, rule);
    await client(BOB).Empty();
    await expect(client(BOB).WhoAmI()).rejects.toThrow(SecurityAccessDeniedException);
    await expect(client(ADA).Empty()).rejects.toThrow(SecurityAccessDeniedException);
    expect(ran).toEqual(['Empty']);
  });

  test('refuses a rule for an operation that does not exist', async () => {
    await expect(openVault(userName, serviceAuthorization({ roles: { Emty: [] } }))).rejects.toThrow(/'Emty'.*Empty/);
  });
});
