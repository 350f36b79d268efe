import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ConfigurationErrorsException, loadConfig, parseConfig } from '../../../shared/runtime/index.ts';
import { scratchFolder } from '../../scratch-folder.ts';
import { bases, behavior, binding, configOf, endpoint, file, service } from './fixture.ts';

const TEXT = file(
  `\n${service(`${bases('http://localhost:8000/Echo')}\n${endpoint('address="basic"')}`, 'name="Café€"')}`,
);
const declared = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>${TEXT}`;
const windows1252 = (text: string) => Buffer.from(text.replace('€', '\x80').replace(/[“”]/g, '\x93'), 'latin1');

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16', Buffer.from(`\uFEFF${declared('utf-8')}`, 'utf16le')],
  ['UTF-16 big-endian with no mark', Buffer.from(declared('utf-16'), 'utf16le').swap16()],
  ['UTF-8 that claims to be UTF-16', Buffer.from(declared('utf-16'))],
  ['a declared code page', windows1252(declared('Windows-1252'))],
  ['a stray byte in a comment', Buffer.concat([Buffer.from(TEXT), Buffer.from('<!-- \xa9 -->', 'latin1')])],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['comments', TEXT.replace('<host>', '<!-- <endpoint “a” & /> --><host>')],
  ['character references', TEXT.replace('é', '&#233;').replace('basic"', '&#x62;asic"')],
  ['an entity of its own', `<!DOCTYPE c [<!ENTITY h "localhost">]>${TEXT.replace('localhost', '&h;')}`],
  ['spaces around addresses', TEXT.replace(/(ddress=")([^"]*)/g, '$1  $2 ')],
])('%s gives the same result', (_, content) => {
  const { services, problems } = parseConfig(content);
  expect(problems).toEqual([]);
  expect(services).toMatchObject([
    { name: 'Café€', endpoints: [{ address: 'http://localhost:8000/Echo/basic', line: 3 }] },
  ]);
});

test.each([
  ['curly quotes', TEXT.replace('"basic"', '“basic”'), /^Line 3: .*curly/],
  ['one closing curly quote', TEXT.replace('"Café€"', '"Café€”'), /^Line 2: .*curly/],
  ['curly quotes in a code page', windows1252(TEXT.replace('"basic"', '“basic”')), /^Line 3: .*curly/],
  ['an undeclared code page', windows1252(TEXT), /^Line 2: .*Save it as UTF-8/],
  ['an element left open', TEXT.replace('</host>', ''), /^Line 3: .*<host> of line 2/],
  ['a plain ampersand', TEXT.replace('Café', 'A&B'), /^Line 2: .*&amp;/],
  [
    'an external entity',
    `<!DOCTYPE c [<!ENTITY e SYSTEM "other.txt">]>${TEXT.replace('Café', '&e;')}`,
    /^Line 2: .*never resolved/,
  ],
  [
    'nested entities',
    `<!DOCTYPE c [<!ENTITY a "x"><!ENTITY e "&a;&a;">]>${TEXT.replace('Café', '&e;')}`,
    /never resolved/,
  ],
  ['an empty file', '', /^Line 1: .*empty/],
  ['another kind of XML', '<definitions/>', /<definitions>.*<configuration>/],
  ['deep nesting', '<a>'.repeat(100), /64 deep/],
  ['a huge file', ' '.repeat(5_000_000), /4 MB/],
])('%s is refused with its cause', (_, content, message) => {
  expect(() => parseConfig(content)).toThrow(message);
});

test('appSettings and connection strings honour clear and remove, and ignore letter case', () => {
  const { appSettings, connectionStrings } = parseConfig(`<configuration>
    <appSettings><add key="a" value="1"/><clear/><add key="b" value="2"/><add key="c" value="3"/><remove key="C"/></appSettings>
    <connectionStrings><add name="Shop" connectionString="Data Source=shop.db"/></connectionStrings></configuration>`);
  expect([...appSettings]).toEqual([['b', '2']]);
  expect(connectionStrings.get('shop')).toBe('Data Source=shop.db');
});

test('configSource is read from the folder, and from nowhere else', () => {
  const folder = scratchFolder();
  const path = join(folder, 'App.config');
  writeFileSync(
    join(folder, 'client.config'),
    `<client>\n\n${endpoint('address="http://localhost/a" nme="x"')}</client>`,
  );
  writeFileSync(path, file('<client configSource="client.config"/><bindings configSource="../bindings.config"/>'));
  const { clients, problems } = loadConfig(pathToFileURL(path));
  expect(clients).toMatchObject([{ address: 'http://localhost/a' }]);
  expect(problems).toMatchObject([
    { file: path, severity: 'warning', message: expect.stringContaining('../bindings.config') },
    { file: join(folder, 'client.config'), line: 3, severity: 'error' },
  ]);
});

test('a location and a sub-folder add to the behavior above them', () => {
  const located = `<location path="admin"><system.serviceModel>${behavior('<serviceDebug/>')}</system.serviceModel></location>`;
  const root = file(behavior('<serviceMetadata/><serviceThrottling/>')).replace('</configuration>', `${located}$&`);
  const at = (location: string) => parseConfig(root, { location });
  const child = configOf(behavior('<remove name="serviceMetadata"/>'), { parent: at('admin/A.svc') });
  const behaviors = (config: typeof child) => config.serviceAt('A', 'http://localhost/A.svc').behaviors;
  expect(behaviors(at('administration/A.svc'))).toEqual(['serviceMetadata', 'serviceThrottling']);
  expect(behaviors(child)).toEqual(['serviceThrottling', 'serviceDebug']);
});

test('a damaged file gives problems or a refusal, never another error', () => {
  const whole = TEXT.replace(
    '<services>',
    `${behavior('<serviceMetadata httpGetEnabled="true"/>')}${binding('customBinding', '', '<httpTransport/>')}$&`,
  );
  const words = whole.split(/([<>"= ]+)/);
  const swap = fc.tuple(
    fc.nat(words.length - 1),
    fc.constantFrom(...words, '__proto__', 'constructor', 'http://[', ''),
  );
  const property = fc.property(fc.array(swap, { maxLength: 2 }), (swaps) => {
    const damaged = words.map((word, index) => swaps.find(([at]) => at === index)?.[1] ?? word).join('');
    try {
      for (const { line } of parseConfig(damaged).problems) expect(line).toBeGreaterThan(0);
    } catch (error) {
      expect(error).toBeInstanceOf(ConfigurationErrorsException);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});

test("a site's endpoint with a whole address is listed where the site will put it", () => {
  const config = parseConfig(`<configuration><system.serviceModel><services><service name="A">
    <endpoint address="http://localhost:8000/A.svc/soap" binding="basicHttpBinding" contract="IA"/>
  </service></services></system.serviceModel></configuration>`);
  const { endpoints } = config.serviceAt('A', 'http://localhost:9000/A.svc');
  expect(endpoints.map(({ address }) => address)).toEqual(['http://localhost:9000/A.svc/soap']);
});
