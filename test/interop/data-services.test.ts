import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { buildOnce } from './harness/build.ts';
import { lacks, PeerProcess, serveSample } from './harness/index.ts';

const source = fileURLToPath(new URL('mono/ShopClient.cs', import.meta.url));
const program = fileURLToPath(new URL('mono/bin/ShopClient.exe', import.meta.url));

describe.skipIf(lacks('mono'))("Mono's System.Data.Services.Client", () => {
  test('queries, expands, creates, updates and deletes in shop-data', async () => {
    buildOnce(program, [source], ['mcs', '-r:System.Data.Services.Client', `-out:${program}`, source]);
    await using shop = await serveSample('shop-data');
    await using client = new PeerProcess('mono', [program, shop.address('webHttpBinding')]);
    expect(await client.read()).toEqual({
      filter: '48.90; 26.40; 21.00',
      page: 'Elder cordial; Harbour coffee',
      functions: "Alfie's Kitchen; Café Olivo",
      dates: '2026-06-12T00:00:00',
      key: 'Bremen',
      compositeKey: '0.1',
      navigation: '1001; 1003; 1006',
      expand: 'Bremen: Mountain tea; Cave cheddar',
      loadProperty: '3',
      select: 'Mountain tea',
      count: '2',
      inlineCount: '8',
      hidden: 'refused with 404',
      create: '201 9| Fig <&> ж |11.20 as 9',
      merge: '204 9| Fig <&> ж |9.90',
      replace: '204 9| Fig <&> ж |',
      tunnel: '204 9|Fig|',
      delete: '204 ',
      createRelated: '1007 ELBMA 2026-12-20T09:30:00',
      forbidden: 'refused with 403',
    });
  });
});
