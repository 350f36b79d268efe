import { expect, test } from 'vitest';
import { parseConfig } from '../../../shared/runtime/index.ts';
import { bases, behavior, binding, configOf, endpoint, file, HTTP, service } from './fixture.ts';

const MEX = endpoint('address="mex"', 'mexHttpBinding', 'IMetadataExchange');
const AT = 'address="http://localhost:8000/Echo"';
const BOTH = (client: string) =>
  `${service(bases('http://localhost:8000/') + endpoint('address="Echo"'))}\n<client>${client}</client>`;
const problemsOf = (model: string) =>
  configOf(model).problems.map(({ line, severity, message }) => `${line} ${severity} ${message}`);

// Each has its fault on line 2.
test.each([
  ['a misspelt element', '\n<servces/>', /error .*Did you mean 'services'/],
  ['a misplaced element', '<behaviors>\n<serviceMetadata/></behaviors>', /error .*<serviceBehaviors><behavior>/],
  [
    'a misspelt attribute',
    binding('basicHttpBinding', '\nmaxRecievedMessageSize="9"'),
    /error .*'maxReceivedMessageSize'/,
  ],
  ['a misspelt binding', `<client>\n${endpoint(AT, 'BasicHttpBinding')}</client>`, /error .*mean 'basicHttpBinding'/],
  ['a misspelt choice', binding('basicHttpBinding', '\ntransferMode="buffered"'), /error .*'Buffered'/],
  ['a number with a comma', binding('basicHttpBinding', '\nmaxReceivedMessageSize="65,536"'), /error .*digits/],
  ['a bad time span', binding('basicHttpBinding', '\nsendTimeout="30s"'), /error .*00:01:30/],
  ['a time span that means days', binding('basicHttpBinding', '\nsendTimeout="30"'), /warning .*30 days/],
  ['a bad boolean', behavior('\n<serviceMetadata httpGetEnabled="yes"/>'), /error .*true or false/],
  [
    'a bad limit of the log',
    '<diagnostics>\n<messageLogging maxMessagesToLog="all" maxSizeOfMessageToLog="-1"/></diagnostics>',
    /error .*from -1 up/,
  ],
  ['a doubled section', '<bindings/>\n<bindings/>', /error .*line 1/],
  ['no contract', `<client>\n<endpoint ${AT} binding="basicHttpBinding"/></client>`, /error .*no contract/],
  [
    'two client endpoints alike',
    `<client>${endpoint(AT)}\n${endpoint('address="http://localhost/"')}</client>`,
    /error .*own name/,
  ],
  [
    'no base for a scheme',
    service(`${bases('net.tcp://localhost/')}\n${endpoint()}`),
    /error .*http:\/\/.*only net.tcp/,
  ],
  ['no base at all', service(`\n${endpoint()}`), /warning .*base address/],
  [
    'two bases for a scheme',
    service(bases('http://localhost/a', 'http://localhost/b').replace('/><add', '/>\n<add')),
    /error .*second base/,
  ],
  ['the wrong scheme', `<client>\n${endpoint('address="net.tcp://localhost/"')}</client>`, /error .*does not suit/],
  ['mex without metadata', service(`${HTTP}${endpoint()}\n${MEX}`), /error .*Add <serviceMetadata\/>/],
  [
    'an unreferenced behavior',
    `\n${behavior('<serviceMetadata/>', 'name="b"')}`,
    /warning .*behaviorConfiguration="b"/,
  ],
  [
    'an unreferenced limit',
    `\n${binding('basicHttpBinding', 'name="big" maxReceivedMessageSize="99999"')}`,
    /warning .*maxReceivedMessageSize.*bindingConfiguration="big"/,
  ],
  [
    'only the buffer raised',
    binding('basicHttpBinding', '\nmaxBufferSize="99999"'),
    /warning .*Set maxReceivedMessageSize/,
  ],
  [
    'a missing binding',
    `<client>\n${endpoint(`${AT} bindingConfiguration="big"`)}</client>`,
    /error .*no <binding name="big">/,
  ],
  ['a missing behavior', `\n${service('', 'name="A" behaviorConfiguration="b"')}`, /error .*no <behavior name="b">/],
  [
    'different bindings',
    BOTH(endpoint(AT, 'netHttpBinding')),
    /warning .*netHttpBinding.*line 1 uses basicHttpBinding/,
  ],
  ['the relative part left out', BOTH(endpoint('address="http://localhost:8000"')), /warning .*8000\/Echo/],
  [
    'a limit raised on the sender',
    BOTH(endpoint(`${AT} bindingConfiguration="b"`)) +
      binding('basicHttpBinding', 'name="b" maxReceivedMessageSize="99999"'),
    /warning .*still refuses requests/,
  ],
  ['implicit security', `<client>\n${endpoint(AT, 'wsHttpBinding')}</client>`, /warning .*SecurityMode.None/],
  [
    'message security',
    binding('basicHttpBinding', '', '\n<security mode="Message"/>'),
    /warning .*mode Message.*refused/,
  ],
  ['streaming', binding('basicHttpBinding', '\ntransferMode="Streamed"'), /warning transferMode="Streamed"/],
  [
    'an unsupported behavior',
    behavior('\n<serviceSecurityAudit auditLogLocation="Application"/>'),
    /warning <serviceSecurityAudit>/,
  ],
  ['an undeclared extension', behavior('\n<myVeryOwnLogger/>'), /error .*behaviorExtensions/],
])('%s is named, with its line and a fix', (_, model, expected) => {
  expect(problemsOf(model)).toEqual([expect.stringMatching(new RegExp(`^2 ${expected.source}`))]);
});

test('a mex endpoint points at the behavior that nothing refers to', () => {
  const model = `${service(HTTP + endpoint() + MEX)}\n${behavior('<serviceMetadata/>', 'name="meta"')}`;
  expect(problemsOf(model)[0]).toMatch(/^1 error .*line 2.*behaviorConfiguration="meta"/);
});

test('an unused behavior is not offered to a service that has one', () => {
  const behaviors =
    '<behaviors><serviceBehaviors><behavior name="a"/><behavior name="b"/></serviceBehaviors></behaviors>';
  const adviceWith = (attribute: string) =>
    problemsOf(service(HTTP + endpoint(), `name="Echo" ${attribute}`) + behaviors);
  expect(adviceWith('')[1]).toContain('Add behaviorConfiguration="b"');
  expect(adviceWith('behaviorConfiguration="a"')).toEqual([expect.stringMatching(/'b'.*takes only one.*delete this/)]);
});

test('a misspelt section is noticed, and other sections are left alone', () => {
  const problems = (inside: string) => parseConfig(`<configuration>${inside}</configuration>`).problems;
  expect(problems('<system.ServiceModel/>')[0]?.message).toContain("'system.serviceModel'");
  expect(problems('<system.serviceModel.activation/><system.identityModel/><log4net><x y="z"/></log4net>')).toEqual([]);
});

test('a generated binding that spells out every default has no problems', () => {
  const attributes = `name="b" closeTimeout="00:01:00" receiveTimeout="10675199.02:48:05.4775807" sendTimeout="infinite"
    allowCookies="false" hostNameComparisonMode="StrongWildcard" maxBufferSize="65536" maxBufferPoolSize="0"
    messageEncoding="Text" textEncoding="utf-8" transferMode="Buffered" useDefaultWebProxy="True"`;
  const inside = `<readerQuotas maxDepth="0" maxArrayLength="2147483647"/><security mode="None">
    <transport clientCredentialType="None" proxyCredentialType="None" realm=""/><message algorithmSuite="Default"/></security>`;
  const client = `<client>${endpoint(`${AT} bindingConfiguration="b"`)}</client>`;
  expect(problemsOf(binding('basicHttpBinding', attributes, inside) + client)).toEqual([]);
});

test('a site needs no base address', () => {
  expect(parseConfig(file(`${service(endpoint())}<serviceHostingEnvironment/>`)).problems).toEqual([]);
});

test('an unsupported binding is not also said to run without security', () => {
  expect(problemsOf(service(endpoint(AT, 'ws2007HttpBinding')))).toEqual([
    expect.stringContaining('ws2007HttpBinding is valid WCF, but is not supported here'),
  ]);
});
