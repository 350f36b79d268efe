import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { createChannel } from 'wcf-workshop';
import { closeAfterCheck, generateProxy } from 'wcf-workshop/testing';
import type { IDocumentStore } from '../../chapters/15-messages-and-behaviors/documents/contract.ts';
import { startHost } from '../../chapters/15-messages-and-behaviors/documents/host.ts';

test("a client generated from the documents sample's WSDL sends headers and bytes to each endpoint", async () => {
  const host = closeAfterCheck(await startHost());
  const { module, source } = await generateProxy<{ IDocumentStore: typeof IDocumentStore; endpoints: object }>(
    String(host.metadataAddress),
  );
  expect(source.match(/messageEncoding: 'mtom'/g)).toHaveLength(2);
  expect(Object.keys(module.endpoints)).toHaveLength(3);
  for (const [Name, { binding, address }] of Object.entries(module.endpoints)) {
    await using client = createChannel(module.IDocumentStore, binding, address);
    const Content = Uint8Array.from({ length: 2000 }, (_, index) => index + Name.length);
    const Sha256 = createHash('sha256').update(Content).digest('hex');
    expect(await client.Upload({ Name, Author: 'Ada', Content })).toEqual({ Sha256, Size: 2000 });
    expect(await client.Download({ Name })).toEqual({ Author: 'Ada', Sha256, Content });
    await expect(client.Download({ Name: 'none' })).rejects.toMatchObject({ detail: { Name: 'none' } });
    await expect(client.Upload({ Name: '', Author: '', Content })).rejects.toThrow('needs a Name');
  }
});
