import { expect } from 'vitest';
import { basicHttpBinding, createDevelopmentCertificate, ServiceHost, serviceCredentials } from 'wcf-workshop';
import { answering, captureOutput, check, closeAfterCheck, connect, errorFrom } from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { ILab } from './contract.ts';
import { startHost } from './host.ts';
import { publishCertificate, publishedCertificate } from './published.ts';

const address = 'https://localhost:8443/Lab';
const binding = basicHttpBinding({ security: { mode: 'transport' } });

async function startLab(): Promise<ServiceHost> {
  publishCertificate('');
  const host = closeAfterCheck(await startHost());
  expect(
    host.endpoints.map((endpoint) => endpoint.address),
    "the host's endpoints",
  ).toContain(address);
  if (publishedCertificate() === '') expect.unreachable('startHost has not called publishCertificate.');
  return host;
}

/** Another laboratory at the same address. Gives its certificate. */
async function startOther(): Promise<string> {
  const certificate = await createDevelopmentCertificate();
  const lab = { GetResult: ({ sample }: { sample: string }) => `retest ${sample}` };
  const host = closeAfterCheck(new ServiceHost(lab, { behaviors: [serviceCredentials({ certificate })] }));
  host.addEndpoint(ILab, binding, address);
  await host.open();
  return certificate.cert;
}

check('the lab answers over TLS, with the certificate that it publishes', 2, async () => {
  await startLab();
  const lab = connect(ILab, binding, address, { credentials: { trustedCertificate: publishedCertificate() } });
  expect(await lab.GetResult({ sample: 'S-221' }), 'the result of S-221').toBe('all is normal');
});

check('no plain endpoint is left, and the key is not published', 1, async () => {
  const { endpoints } = await startLab();
  const plain = endpoints.map((endpoint) => endpoint.address).filter((one) => !one.startsWith('https:'));
  expect(plain, 'the endpoints without TLS').toEqual([]);
  if (publishedCertificate().includes('PRIVATE KEY')) expect.unreachable('What you published holds the private key.');
});

check('the client gets results from a lab with the published certificate', 2, async () => {
  publishCertificate(await startOther());
  for (const sample of ['S-7', 'S-310']) {
    const lines = await captureOutput(() => runClient(answering(sample)));
    expect(lines, 'what the client printed').toContain(`${sample}: retest ${sample}`);
  }
});

check('the client refuses a lab with another certificate', 1, async () => {
  await startOther();
  publishCertificate((await createDevelopmentCertificate()).cert);
  const error = await errorFrom(
    captureOutput(() => runClient(answering())),
    'Calling an impostor',
  );
  if (error.name !== 'SecurityNegotiationException') throw error;
});
