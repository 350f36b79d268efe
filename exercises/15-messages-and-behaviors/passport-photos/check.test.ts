import { expect } from 'vitest';
import { basicHttpBinding, parameterInspector, ServiceHost } from 'wcf-workshop';
import { answering, captureOutput, check, closeAfterCheck, connect, guard } from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { IPhotoDesk } from './contract.ts';
import { startHost } from './host.ts';
import { PhotoDesk } from './service.ts';

const base = 'http://localhost:8200/Passports';
const mtom = basicHttpBinding({ messageEncoding: 'mtom' });

check('the endpoint at /Passports/bytes takes a photo at its own size', 3, async () => {
  closeAfterCheck(await startHost());
  const client = connect(IPhotoDesk, mtom, `${base}/bytes`);
  for (const size of [60_000, 64_000, 10]) {
    const answer = await client.Submit({ applicant: 'Alan', photo: new Uint8Array(size) });
    expect(answer, `the answer to a photo of ${size} bytes`).toBe(`Filed ${size} bytes for Alan`);
  }
});

check('the client gets a large photo through that endpoint', 3, async () => {
  const host = closeAfterCheck(new ServiceHost(PhotoDesk, { baseAddresses: [base] }));
  host.addEndpoint(IPhotoDesk, basicHttpBinding(), 'photos');
  host.addEndpoint(IPhotoDesk, mtom, 'bytes');
  let filed = 0;
  host.behaviors.push(parameterInspector({ afterCall: () => filed++ }));
  await host.open();
  for (const size of [60_000, 52_345]) {
    const lines = await captureOutput(() => runClient(answering(String(size))));
    expect(lines, 'what the client prints').toContain(`Filed ${size} bytes for Ada`);
  }
  expect(filed, 'the number of photos that reached the service').toBe(2);
});

guard('the booths still get plain text from /Passports/photos', async () => {
  closeAfterCheck(await startHost());
  const booth = connect(IPhotoDesk, basicHttpBinding(), `${base}/photos`);
  expect(await booth.Submit({ applicant: 'Grace', photo: new Uint8Array(900) })).toBe('Filed 900 bytes for Grace');
});

guard('every endpoint keeps the limit of 65,536 bytes', async () => {
  const host = closeAfterCheck(await startHost());
  for (const { address, binding } of host.endpoints) {
    expect(binding.maxReceivedMessageSize, `the limit at ${address}`).toBe(65_536);
  }
});
