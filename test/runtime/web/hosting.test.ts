import { describe, expect, it, onTestFinished } from 'vitest';
import * as wcf from 'wcf-workshop';
import { startSite } from '../../../shared/tools/site/index.ts';
import { directive, folderWith } from '../../tools/site/fixture.ts';
import { binding, configOf, endpoint, file, HTTP, open, service } from '../config/fixture.ts';
import { send } from './fixture.ts';

const web = (attributes = '') => endpoint(attributes, 'webHttpBinding');
const rest = (inside: string) =>
  `<behaviors><endpointBehaviors><behavior name="r">${inside}</behavior></endpointBehaviors></behaviors>`;
const standard = (attributes: string) =>
  `<standardEndpoints><webHttpEndpoint><standardEndpoint ${attributes}/></webHttpEndpoint></standardEndpoints>`;
const JSON_AND_HELP = 'helpEnabled="true" defaultOutgoingResponseFormat="Json"';

describe('a config file', () => {
  it('gives a service and a client the webHttp behavior and the binding', async () => {
    const behavior = rest(`<webHttp ${JSON_AND_HELP} defaultBodyStyle="Wrapped"/>`);
    const model =
      service(HTTP + web('behaviorConfiguration="r"')) +
      behavior +
      binding('webHttpBinding', 'maxReceivedMessageSize="200"');
    expect(configOf(model).problems).toEqual([]);
    const host = await open(model);
    const [{ address, contract }] = host.endpoints;
    expect((await send(address, 'POST', '/Echo', '{"text":"hi"}')).body).toBe('{"EchoResult":"hi"}');
    expect((await send(address, 'GET', '/help')).status).toBe(200);

    const config = configOf(`<client>${web(`address="${address}" behaviorConfiguration="r"`)}</client>${behavior}`);
    await using client = wcf.createChannel(contract, config);
    expect(await client.Echo({ text: 'hi' })).toBe('hi');
    await expect(client.Echo({ text: 'x'.repeat(200) })).rejects.toThrow(/413.*maxReceivedMessageSize/);
  });

  it('gives both in one standard endpoint', async () => {
    const kind = '<endpoint kind="webHttpEndpoint" endpointConfiguration="s" contract="IEcho"/>';
    const model = service(HTTP + kind) + standard(`name="s" ${JSON_AND_HELP} maxReceivedMessageSize="10"`);
    expect(configOf(model).problems).toEqual([]);
    const [{ address }] = (await open(model)).endpoints;
    expect((await send(address, 'POST', '/Echo', '"hi"')).body).toBe('"hi"');
    expect((await send(address, 'POST', '/Echo', '"far too long"')).status).toBe(413);
  });

  it('is warned of what real WCF would need, and of what does nothing here', () => {
    const messages = (model) => configOf(model).problems.map(({ severity, message }) => `${severity} ${message}`);
    expect(messages(service(HTTP + web()))).toEqual([expect.stringMatching(/^warning.*<webHttp\/>/)]);
    const model = service(HTTP + web('behaviorConfiguration="r"')) + rest('<webHttp faultExceptionEnabled="true"/>');
    expect(messages(model)).toEqual([expect.stringMatching(/^warning faultExceptionEnabled/)]);
  });
});

it.each([
  ['no Web.config', {}, '<string', 404],
  [
    'the standard endpoint without a name',
    { 'Web.config': file(standard(`name="" ${JSON_AND_HELP}`)) },
    '"Hello Ada"',
    200,
  ],
])('a .svc file with WebServiceHostFactory works with %s', async (_, files, greeting, helpStatus) => {
  const svc = directive('Service="Site.Greeter" Factory="System.ServiceModel.Activation.WebServiceHostFactory"');
  const site = await startSite(folderWith({ 'Greeter.svc': svc, ...files }), { port: 0, log() {} });
  onTestFinished(() => site.close());
  expect(site.endpoints.map(({ binding }) => binding.name)).toEqual(['webHttpBinding']);
  const address = `${site.address}Greeter.svc`;
  expect((await send(address, 'POST', '/Greet', '"Ada"')).body).toContain(greeting);
  expect((await send(address, 'GET', '/help')).status).toBe(helpStatus);
});

it('HTTPS, Basic and roles guard a web endpoint', async () => {
  const IVault = wcf.serviceContract('IVault', {
    Who: wcf.operation({ returns: wcf.string, behaviors: [wcf.webGet()] }),
    Open: wcf.operation(),
  });
  const certificate = await wcf.createDevelopmentCertificate();
  const behaviors = [
    wcf.serviceCredentials({ certificate, validator: (_, password) => password === 'right' }),
    wcf.serviceAuthorization({ roles: { Open: ['keeper'] } }),
  ];
  const secure = wcf.webHttpBinding({ security: { mode: 'transport', transport: { clientCredentialType: 'basic' } } });
  await using host = new wcf.ServiceHost({ Who: (_, { identity }) => identity.name, Open() {} }, { behaviors });
  const endpoint = host.addEndpoint(IVault, secure, 'https://localhost:0/vault');
  await host.open();
  const connect = (credentials) => wcf.createChannel(IVault, secure, endpoint.address, { credentials });

  await using ada = connect({ userName: 'ada', password: 'right', trustedCertificate: certificate.cert });
  expect(await ada.Who()).toBe('ada');
  await expect(ada.Open()).rejects.toThrow(/403 Forbidden. Access is denied/);
  await using mistaken = connect({ userName: 'ada', password: 'wrong', trustedCertificate: certificate.cert });
  await expect(mistaken.Who()).rejects.toThrow(wcf.MessageSecurityException);
  await using wary = connect({ userName: 'ada', password: 'right' });
  await expect(wary.Who()).rejects.toThrow(/certificate/);
});
