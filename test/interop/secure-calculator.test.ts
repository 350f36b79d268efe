import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { chooseTarget, importService, JsonProxy, loadMetadata } from '../../shared/tools/index.ts';
import { lacks, runScenario, type ServedSample, serveSample } from './harness/index.ts';

const WITH_PASSWORD = ['basic', 'username', 'ws-basic', 'ws-username', 'reliable', 'websocket', 'cleartext'];
const WITHOUT_PASSWORD = ['anonymous', 'tcp'];
/** .NET throws this for a WebSocket that does not open, whether the service or its own certificate check refused. */
const NO_WEBSOCKET = 'CommunicationException';

describe.skipIf(lacks('dotnet'))("Microsoft's client, at secure-calculator,", () => {
  let sample: ServedSample;
  beforeAll(async () => {
    sample = await serveSample('secure-calculator');
  });
  afterAll(() => sample[Symbol.asyncDispose]());

  const certificate = () => join(sample.workspace, 'data', 'secure-calculator', 'certificate.pem');
  const each = (names: string[], value: unknown) => Object.fromEntries(names.map((name) => [name, value]));

  function attempt(what: string, names: string[], env: NodeJS.ProcessEnv = { SSL_CERT_FILE: certificate() }) {
    const addresses = sample.endpoints.map(({ address }) => address);
    const chosen = addresses.filter((address) => names.some((name) => address.endsWith(`/${name}`)));
    return runScenario('SecureCalculator', [what, ...chosen], env);
  }

  async function calculations(): Promise<number> {
    const service = importService(await loadMetadata(sample.wsdl ?? ''));
    const { endpoint, operation } = chooseTarget(service, 'CountCalculations');
    const proxy = new JsonProxy(endpoint, { credentials: { trustedCertificate: readFileSync(certificate()) } });
    const outcome = await proxy.call(operation, {}).finally(() => proxy.close());
    return Number(Reflect.get(outcome, 'result'));
  }

  it('is known by name in each mode, and may divide only with the role', async () => {
    const before = await calculations();
    const denied = 'SecurityAccessDeniedException';
    const known = {
      who: ['ada', 'charles'],
      sum: 5,
      quotient: 42,
      asAda: null,
      byZero: 'FaultException',
      asCharles: denied,
    };
    const unknown = {
      who: ['anonymous', 'anonymous'],
      sum: 5,
      quotient: null,
      asAda: denied,
      byZero: denied,
      asCharles: denied,
    };
    expect(await attempt('use', [...WITH_PASSWORD, ...WITHOUT_PASSWORD])).toEqual({
      ...each(WITH_PASSWORD, known),
      ...each(WITHOUT_PASSWORD, unknown),
    });
    expect((await calculations()) - before).toBe(2 * WITH_PASSWORD.length + WITHOUT_PASSWORD.length);
  });

  it('is refused with a wrong password or none, and nothing runs', async () => {
    const before = await calculations();
    const refused = {
      wrongPassword: 'MessageSecurityException',
      noPassword: 'MessageSecurityException',
      noUserName: 'InvalidOperationException',
      noCredentialType: 'MessageSecurityException',
    };
    // A binding with no message credential passes the fault InvalidSecurity on as it is.
    const unsigned = { ...refused, noCredentialType: 'FaultException' };
    const noSocket = each(['wrongPassword', 'noPassword', 'noCredentialType'], NO_WEBSOCKET);
    expect(await attempt('refused', WITH_PASSWORD)).toEqual({
      ...each(WITH_PASSWORD, refused),
      ...each(['username', 'ws-username'], unsigned),
      websocket: { ...refused, ...noSocket },
    });
    expect(await calculations()).toBe(before);
  });

  it('refuses the certificate until it is told to trust it, and nothing runs', async () => {
    const before = await calculations();
    const withTls = [...WITH_PASSWORD, ...WITHOUT_PASSWORD].filter((name) => name !== 'cleartext');
    expect(await attempt('add', withTls, {})).toEqual({
      ...each(withTls, 'SecurityNegotiationException'),
      websocket: NO_WEBSOCKET,
    });
    expect(await calculations()).toBe(before);
  });
});
