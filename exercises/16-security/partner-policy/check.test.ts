import { expect } from 'vitest';
import { createDevelopmentCertificate } from 'wcf-workshop';
import { answering, captureOutput, check, closeAfterCheck, errorFrom, recordMessages } from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { startHost } from './host.ts';
import { publishCertificate } from './published.ts';

const run = (...answers: string[]): Promise<string[]> => captureOutput(() => runClient(answering(...answers)));

check('the client gets a quote, and its password travels inside TLS', 3, async () => {
  closeAfterCheck(await startHost());
  const { requests } = recordMessages();
  expect(await run('acme', 'roadrunner', '40'), 'what the client printed').toContain('40 kg costs 92');
  expect(await run('globex', 'hammock district', '7'), 'what the client printed').toContain('7 kg costs 26');
  const plain = requests.find(({ address }) => !address.startsWith('https:'));
  if (plain) expect.unreachable(`The password went to ${plain.address} without TLS. Anyone on the way could read it.`);
  expect(requests.length, 'the number of requests that the partner got').toBeGreaterThanOrEqual(2);
});

check('a refused login is explained', 2, async () => {
  closeAfterCheck(await startHost());
  for (const [name, password] of Object.entries({ acme: 'coyote', initech: 'roadrunner' })) {
    const lines = await run(name, password, '40');
    expect(lines, `what the client printed for ${name}`).toEqual(['The partner does not know that login.']);
  }
});

check('other errors are let through', 1, async () => {
  closeAfterCheck(await startHost());
  const fault = await errorFrom(run('acme', 'roadrunner', '5000'), 'Asking about 5000 kg');
  if (fault.name !== 'FaultException') throw fault;
  publishCertificate((await createDevelopmentCertificate()).cert);
  const distrust = await errorFrom(run(), 'Calling a server with another certificate');
  if (distrust.name !== 'SecurityNegotiationException') throw distrust;
});
