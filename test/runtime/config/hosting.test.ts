import { describe, expect, test } from 'vitest';
import {
  array,
  base64Binary,
  basicHttpBinding,
  createChannel,
  operation,
  type ServiceHost,
  serviceContract,
  wsHttpBinding,
} from '../../../shared/runtime/index.ts';
import { bases, behavior, binding, configOf, Echo, endpoint, HTTP, IEcho, open, service } from './fixture.ts';

const addressOf = (host: ServiceHost) => host.endpoints[0]?.address ?? '';
const bindingsOf = (host: ServiceHost) => host.endpoints.map((each) => each.binding.name);
const clientConfig = (endpoints: string, more = '') => configOf(`<client>${endpoints}</client>${more}`);

describe('a host', () => {
  test.each([
    ['basicHttpBinding', 'http://localhost:0/'],
    ['wsHttpBinding', 'http://localhost:0/'],
    ['wsDualHttpBinding', 'http://localhost:0/'],
    ['netHttpBinding', 'http://localhost:0/'],
    ['netTcpBinding', 'net.tcp://localhost:0/'],
    ['netNamedPipeBinding', `net.pipe://localhost/config-${process.pid}`],
  ])('and a client meet over %s', async (name, base) => {
    const host = await open(service(bases(base) + endpoint('address="here"', name)));
    await using client = createChannel(IEcho, clientConfig(endpoint(`address="${addressOf(host)}"`, name)));
    expect(addressOf(host)).toMatch(/\/here$/);
    expect(await client.Echo({ text: name })).toBe(name);
  });

  test('gets default endpoints by the protocol mapping, with the binding that has no name', async () => {
    const mapping =
      '<protocolMapping><add scheme="http" binding="wsHttpBinding"/><remove scheme="net.pipe"/></protocolMapping>';
    const baseAddresses = ['http://localhost:0/', 'net.tcp://localhost:0/', 'net.pipe://localhost/unused'];
    const host = await open(mapping + binding('wsHttpBinding', 'sendTimeout="00:00:07"'), { baseAddresses });
    expect(bindingsOf(host)).toEqual(['wsHttpBinding', 'netTcpBinding']);
    expect(host.endpoints[0]?.binding.sendTimeout).toBe(7000);
  });

  test('takes the behavior without a name, unless it names one', async () => {
    const behaviors = behavior(`<serviceMetadata httpGetEnabled="True"/></behavior><behavior name="debug">
      <serviceDebug includeExceptionDetailInFaults="true"/><serviceThrottling maxConcurrentCalls="3"/>`);
    const plain = await open(
      service(HTTP + endpoint() + endpoint('address="mex"', 'mexHttpBinding', 'IMetadataExchange')) + behaviors,
    );
    expect(await (await fetch(plain.metadataAddress ?? '')).text()).toContain('IEcho');
    const named = await open(service(HTTP, 'name="Echo" behaviorConfiguration="debug"') + behaviors);
    expect(named.metadataAddress).toBeNull();
    expect(named.description.throttling.maxConcurrentCalls).toBe(3);
    await expect(createChannel(IEcho, basicHttpBinding(), addressOf(named)).Fail()).rejects.toThrow('the inside story');
  });

  test('honours a limit only on the endpoint that refers to it', async () => {
    const endpoints = endpoint('address="big" bindingConfiguration="big"') + endpoint();
    const host = await open(
      service(HTTP + endpoints) + binding('basicHttpBinding', 'name="big" maxReceivedMessageSize="200000"'),
    );
    const roomy = basicHttpBinding({ maxReceivedMessageSize: 200_000 });
    const [big, small] = host.endpoints.map(({ address }) => createChannel(IEcho, roomy, address));
    const text = 'x'.repeat(100_000);
    expect(await big?.Echo({ text })).toBe(text);
    await expect(small?.Echo({ text })).rejects.toThrow('maxReceivedMessageSize');
  });

  test('honours the quotas on values, on the side that receives them', async () => {
    const quota = binding('basicHttpBinding', '', '<readerQuotas maxStringContentLength="5" maxArrayLength="0"/>');
    const client = createChannel(IEcho, basicHttpBinding(), addressOf(await open(service(HTTP) + quota)));
    expect(await client.Echo({ text: '12345' })).toBe('12345');
    await expect(client.Echo({ text: '123456' })).rejects.toThrow(/6 characters.*maxStringContentLength is 5/);
    const strict = createChannel(
      IEcho,
      clientConfig(endpoint(`address="${addressOf(await open(service(HTTP)))}"`), quota),
    );
    await expect(strict.Echo({ text: '123456' })).rejects.toMatchObject({ name: 'QuotaExceededException' });
  });

  test('counts the bytes of a nested array against maxArrayLength', async () => {
    const IStore = serviceContract('IStore', { Put: operation({ params: { files: array(base64Binary) } }) });
    class Store {
      static contracts = [IStore];
      Put() {}
    }
    const model = service(HTTP, 'name="Store"') + binding('basicHttpBinding', '', '<readerQuotas maxArrayLength="3"/>');
    const client = createChannel(IStore, basicHttpBinding(), addressOf(await open(model, {}, Store)));
    await client.Put({ files: [new Uint8Array(3)] });
    await expect(client.Put({ files: [new Uint8Array(4)] })).rejects.toThrow('maxArrayLength is 3');
  });

  test('speaks a customBinding that spells out a standard one', async () => {
    const custom = binding('customBinding', '', '<reliableSession/><textMessageEncoding/><httpTransport/>');
    const host = await open(service(HTTP + endpoint('', 'customBinding')) + custom);
    await using client = createChannel(IEcho, wsHttpBinding({ reliableSession: true }), addressOf(host));
    expect(await client.Echo({ text: 'a' })).toBe('a');
  });

  test('matches configurationName first, and offers a contract that its own extends', async () => {
    class Renamed extends Echo {
      static override contracts = [serviceContract('IMore', {}, { extends: [IEcho] })];
      static behavior = { configurationName: 'B.Renamed' };
    }
    const two = service(
      `${HTTP}</service><service name="B.Renamed">${HTTP}${endpoint('address="b"')}`,
      'name="A.Renamed"',
    );
    expect((await open(two, {}, Renamed)).endpoints).toMatchObject([
      { address: expect.stringMatching(/b$/), contract: { name: 'IEcho' } },
    ]);
  });

  test('leaves out an unsupported endpoint with a warning, and is not stopped by another service', async () => {
    const warnings: string[] = [];
    const own = HTTP + endpoint() + endpoint('address="c"', 'basicHttpContextBinding');
    const model = service(`${own}</service><service name="Other" behaviorConfiguration="none">`);
    const host = await open('', { config: configOf(model, { onWarning: ({ message }) => warnings.push(message) }) });
    expect(bindingsOf(host)).toEqual(['basicHttpBinding']);
    expect(warnings).toEqual([expect.stringContaining('basicHttpContextBinding')]);
  });

  test('applies an extension that the code supplies', async () => {
    const seen: unknown[] = [];
    const declared =
      '<extensions><behaviorExtensions><add name="audit" type="A, B"/></behaviorExtensions></extensions>';
    const extensions = { audit: (attributes: object) => ({ apply: () => void seen.push(attributes) }) };
    await open('', { config: configOf(service(HTTP) + behavior('<audit level="2"/>') + declared, { extensions }) });
    expect(seen).toEqual([{ level: '2' }]);
  });

  test.each([
    ['a misnamed service', service(HTTP + endpoint(), 'name="Samples.Eco"'), /Line 1: .*Samples.Eco.*class Echo/],
    ['a misnamed contract', service(HTTP + endpoint('', 'basicHttpBinding', 'IEco')), /Did you mean 'IEcho'/],
    ['no base address', service(endpoint()), /needs a base address/],
    ['a misspelt attribute', service(HTTP + endpoint('adress=""')), /'address'/],
    [
      'message security',
      service(HTTP + endpoint('', 'wsHttpBinding')) + binding('wsHttpBinding', '', '<security mode="Message"/>'),
      /mode Message/,
    ],
    [
      'security with its mode left out',
      service(HTTP + endpoint('', 'wsHttpBinding')) + binding('wsHttpBinding', '', '<security/>'),
      /mode Message/,
    ],
    [
      'security on a default endpoint',
      service(HTTP) + binding('basicHttpBinding', '', '<security mode="Message"/>'),
      /mode Message/,
    ],
    [
      'federation',
      service(HTTP + endpoint() + endpoint('address="f"', 'wsFederationHttpBinding')),
      /wsFederationHttpBinding/,
    ],
    [
      'a secured customBinding',
      service(HTTP + endpoint('', 'customBinding')) +
        binding('customBinding', '', '<httpTransport authenticationScheme="Ntlm"/>'),
      /less security/,
    ],
    [
      'an authorization manager',
      service(HTTP) + behavior('<serviceAuthorization serviceAuthorizationManagerType="A, B"/>'),
      /<serviceAuthorization>/,
    ],
    [
      'nothing but unsupported endpoints',
      service(HTTP + endpoint('', 'basicHttpContextBinding')),
      /basicHttpContextBinding is not supported/,
    ],
  ])('refuses %s', async (_, model, message) => {
    await expect(open(model)).rejects.toThrow(message);
  });

  test('warns of a misnamed service when it can run without the file', async () => {
    const warnings: string[] = [];
    const config = configOf(service(endpoint(), 'name="Old"'), { onWarning: ({ message }) => warnings.push(message) });
    await open('', { config, baseAddresses: ['http://localhost:0/'] });
    expect(warnings).toEqual([expect.stringContaining('<service name="Old"> does not match the class Echo')]);
  });

  test('does not put default endpoints in place of the secured ones of a misnamed service', async () => {
    const model = service(endpoint('', 'wsHttpBinding'), 'name="Old"') + binding('wsHttpBinding', '', '<security/>');
    await expect(open(model, { baseAddresses: ['http://localhost:0/'] })).rejects.toThrow(
      'does not match the class Echo',
    );
  });

  test('explains a session that the binding lacks', async () => {
    const model = service(`${HTTP}\n${endpoint('', 'wsHttpBinding')}`);
    class Needs extends Echo {
      static override contracts = [serviceContract('IEcho', IEcho.definitions, { sessionMode: 'required' })];
      static behavior = { configurationName: 'Samples.Echo' };
    }
    await expect(open(model, {}, Needs)).rejects.toThrow(/Line 2: .*<reliableSession enabled="true"\/>/);

    class Hopes extends Echo {
      static behavior = { configurationName: 'Samples.Echo', instanceContextMode: 'perSession' };
    }
    const warnings: string[] = [];
    await open('', { config: configOf(model, { onWarning: ({ message }) => warnings.push(message) }) }, Hopes);
    expect(warnings).toContainEqual(expect.stringContaining('afresh on every call'));
  });
});

describe('a client', () => {
  const named = (name: string, address = 'http://localhost:1/') => endpoint(`name="${name}" address="${address}"`);

  test('chooses its endpoint by name, and may be given another address', async () => {
    const address = addressOf(await open(service(HTTP)));
    const config = clientConfig(named('test') + named('live', address));
    expect(await createChannel(IEcho, config, 'live').Echo({ text: 'a' })).toBe('a');
    expect(await createChannel(IEcho, config, 'test', { address }).Echo({ text: 'b' })).toBe('b');
  });

  test('connects through clientVia', async () => {
    const via = `<clientVia viaUri="${addressOf(await open(service(HTTP)))}"/>`;
    const config = clientConfig(
      named('a'),
      `<behaviors><endpointBehaviors><behavior>${via}</behavior></endpointBehaviors></behaviors>`,
    );
    expect(await createChannel(IEcho, config).Echo({ text: 'a' })).toBe('a');
  });

  test.each([
    [
      'no endpoint',
      endpoint('', 'basicHttpBinding', 'IOther'),
      undefined,
      /no endpoint for the contract IEcho, only for 'IOther'/,
    ],
    ['two endpoints', `${named('a')}\n${named('b')}`, undefined, /Line 2: .*createChannel\(IEcho, config, 'a'\)/],
    ['a misspelt name', named('live'), 'lve', /Did you mean 'live'/],
    ['a relative address', named('a', 'Echo'), undefined, /'Echo' is not an address/],
  ])('is refused for %s', (_, endpoints, name, message) => {
    expect(() => createChannel(IEcho, clientConfig(endpoints), name)).toThrow(message);
  });

  test('refuses security that it cannot give, before sending', () => {
    const config = clientConfig(named('a'), binding('basicHttpBinding', '', '<security mode="Message"/>'));
    expect(() => createChannel(IEcho, config)).toThrow('less security');
  });
});
