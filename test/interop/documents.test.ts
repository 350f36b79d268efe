import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { netHttpBinding, ServiceHost, wsHttpBinding } from 'wcf-workshop';
import { IDocumentStore } from '../../chapters/15-messages-and-behaviors/documents/contract.ts';
import { DocumentStore } from '../../chapters/15-messages-and-behaviors/documents/service.ts';
import { quoteTicket } from '../../chapters/15-messages-and-behaviors/documents/ticket.ts';
import { lacks, PeerProcess, runScenario, serveSample } from './harness/index.ts';

const SIZES = [0, 1, 767, 768, 769, 5_000_000];
const mtom = { messageEncoding: 'mtom', maxReceivedMessageSize: 8_000_000 } as const;

async function prove(binding: string, address: string) {
  expect(await runScenario('Documents', [binding, address, ...SIZES.map(String)])).toMatchObject({
    trips: SIZES.map((Size) => ({ Size, Author: 'Ada & Co', arrived: true, returned: true })),
    ticket: 'T-7',
    unknown: { type: 'ProtocolException', message: expect.stringContaining('Shred') },
    missing: { type: 'FaultException<DocumentFault>', detail: { Name: 'refused' } },
  });
}

describe('the documents sample', () => {
  let sample: Awaited<ReturnType<typeof serveSample>>;
  beforeAll(async () => {
    sample = await serveSample('documents');
  });
  afterAll(() => sample?.[Symbol.asyncDispose]());

  it.skipIf(lacks('dotnet')).each([
    ['basicHttp', ''],
    ['basicHttpMtom', '/mtom'],
    ['wsHttpMtom', '/ws'],
  ])("serves Microsoft's client on %s", (binding, path) => prove(binding, sample.address('basicHttpBinding') + path));

  it.skipIf(lacks('zeep'))('serves zeep, with headers both ways', async () => {
    const script = fileURLToPath(new URL('zeep/documents.py', import.meta.url));
    await using zeep = new PeerProcess('/usr/bin/python3', [script, String(sample.wsdl)]);
    expect(await zeep.read()).toEqual({ size: 2048, author: 'Ada', sameHash: true, intact: true });
  });
});

it.skipIf(lacks('dotnet')).each([
  ['wsHttpReliableMtom', wsHttpBinding({ ...mtom, reliableSession: true })],
  ['netHttpMtom', netHttpBinding(mtom)],
  ['webSocketMtom', netHttpBinding({ ...mtom, webSocketSettings: { transportUsage: 'always' } })],
])("its class serves Microsoft's client on %s", async (name, binding) => {
  await using host = new ServiceHost(DocumentStore, { behaviors: [quoteTicket] });
  const endpoint = host.addEndpoint(IDocumentStore, binding, 'http://127.0.0.1:0/');
  await host.open();
  await prove(name, endpoint.address);
});
