import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import {
  type Binding,
  base64Binary,
  basicHttpBinding,
  type ChannelOptions,
  createChannel,
  dataContract,
  dictionary,
  type MessageLogEntry,
  type MessageLoggingOptions,
  member,
  messageInspector,
  messageLogging,
  operation,
  parseConfig,
  parseXml,
  ServiceHost,
  serviceContract,
  string,
  webGet,
  webHttpBinding,
  webInvoke,
} from 'wcf-workshop';
import { scratchFolder } from '../../scratch-folder.ts';
import { serve } from '../web/fixture.ts';

const Account = dataContract('Account', {
  User: string,
  NewPassword: string,
  Pin: member(string, { name: 'p' }),
  Extras: dictionary(string, string),
  Photo: base64Binary,
});
const IAccounts = serviceContract('IAccounts', {
  ChangePassword: operation({
    params: { account: Account },
    returns: Account,
    behaviors: [webInvoke({ requestFormat: 'json' })],
  }),
  LogIn: operation({ params: { pwd: string }, behaviors: [webGet({ uriTemplate: 'in/{pwd}' })] }),
});
class Accounts {
  static contracts = [IAccounts];
  ChangePassword({ account }: { account: unknown }) {
    return account;
  }
  LogIn() {}
}
const Extras = new Map([
  ['password', 'hunter3'],
  ['town', 'Ruse'],
]);
const account = { User: 'ada\n', NewPassword: 'hunter1', Pin: 'hunter2', Extras, Photo: new Uint8Array(5) };
const baseAddresses = ['http://localhost:0/'];

/** Makes both calls, with one log for both sides. */
async function logOf(
  binding: Binding,
  options: MessageLoggingOptions = {},
  behaviors: ChannelOptions['behaviors'] = [],
) {
  const entries: MessageLogEntry[] = [];
  const logging = messageLogging({ log: (entry) => entries.push(entry), mask: ['PIN'], ...options });
  await using host = new ServiceHost(Accounts, { baseAddresses });
  const endpoint = host.addEndpoint(IAccounts, binding, 'a', { behaviors: [logging] });
  await host.open();
  await using client = createChannel(IAccounts, binding, endpoint.address, { behaviors: [logging, ...behaviors] });
  expect(await client.ChangePassword({ account })).toEqual(account);
  await client.LogIn({ pwd: 'hunter4' });
  return entries;
}

const linesOf = (file: string) =>
  readFileSync(file, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

it.each([basicHttpBinding(), webHttpBinding()])('masks secrets on $name, in the log alone', async (binding) => {
  const entries = await logOf(binding);
  expect(entries).toHaveLength(8);
  expect(JSON.stringify(entries)).not.toContain('hunter');
  for (const { text } of entries.slice(0, 2)) expect(text).toMatch(/Ruse.*ada/s);
  // The result of an operation with such a name may well be a password.
  for (const { text } of entries.slice(2, 4)) expect(text).not.toContain('Ruse');
});

it('logs the numbers in JSON exactly, and masks a secret whose name in the query is escaped', async () => {
  const texts: string[] = [];
  const behaviors = [messageLogging({ log: ({ text }) => texts.push(text) })];
  const { send } = await serve({ Note: operation({ behaviors: [webInvoke()] }) }, { Note() {} }, { behaviors });
  await send('POST', '/Note?pass%77ord=hunter1', '{"Id":9007199254740993,"Price":[1.50],"pwd":"hunter2"}');
  expect(texts[0]).toBe('POST /api/Note?pass%77ord=******** {"Id":9007199254740993,"Price":[1.50],"pwd":"********"}');
});

it('masks WS-Security tokens and credentials in HTTP headers', async () => {
  const security =
    parseXml(`<Security xmlns="http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd">
    <UsernameToken><Username>grace</Username><Password>hunter5</Password></UsernameToken>
    <BinarySecurityToken>hunter6</BinarySecurityToken></Security>`);
  const signIn = messageInspector({
    beforeSendRequest(request) {
      request.addHeader(security).properties.httpHeaders = { Authorization: 'Bearer hunter7', Cookie: 'hunter8' };
    },
  });
  const entries = await logOf(basicHttpBinding(), {}, [signIn]);
  expect(JSON.stringify(entries)).not.toContain('hunter');
  expect(entries[0]?.text).toMatch(/grace.*\(5 bytes\)/s);
  expect(entries[1]?.httpHeaders.authorization).toBe('********');
});

it('writes a line of JSON for each message, within its limits', async () => {
  const file = join(scratchFolder(), 'logs', 'messages.jsonl');
  const entries = await logOf(basicHttpBinding(), { file, maxMessagesToLog: 3, maxSizeOfMessageToLog: 40 });
  expect(linesOf(file)).toEqual(entries);
  expect(entries.map(({ direction, kind, text, isTruncated }) => [direction, kind, text.length, isTruncated])).toEqual([
    ['sent', 'request', 40, true],
    ['received', 'request', 40, true],
    ['sent', 'reply', 40, true],
  ]);
});

it('refuses a file that it cannot write, or no place at all', () => {
  expect(() => messageLogging({ file: scratchFolder() })).toThrow(/cannot be logged to/);
  expect(() => messageLogging({})).toThrow(/somewhere to write/);
});

it('is turned on by a config file, without bodies unless asked', async () => {
  const data = scratchFolder();
  vi.stubEnv('WCF_DATA_DIR', data);
  onTestFinished(() => void vi.unstubAllEnvs());
  const config = parseConfig(`<configuration><system.serviceModel><diagnostics>
    <messageLogging logMessagesAtServiceLevel="true" maxMessagesToLog="-1"/></diagnostics></system.serviceModel></configuration>`);
  expect(config.problems).toEqual([]);
  await using host = new ServiceHost(Accounts, { config, baseAddresses });
  await host.open();
  await using client = createChannel(IAccounts, basicHttpBinding(), String(host.endpoints[0]?.address));
  await client.ChangePassword({ account });
  const entry = { operation: 'ChangePassword', text: expect.stringContaining('<s:Body/>') };
  expect(linesOf(join(data, 'messages.jsonl'))).toMatchObject([entry, entry]);
});
