import { expect } from 'vitest';
import { callFromMetadata, check, closeAfterCheck, generateProxy, readMetadata } from 'wcf-workshop/testing';
import { openShop } from '../tools/shop.ts';

check('a check can read metadata, call from it, and load a generated proxy', 1, async () => {
  const { http, host } = await openShop();
  closeAfterCheck(host);
  const { documents, contracts, endpoints } = await readMetadata(http);
  expect(documents[0].child('service').attribute('name')).toBe('Shop');
  expect(contracts.map(({ name }) => name).sort()).toEqual(['IShop', 'ITill']);
  expect(endpoints[0]).toMatchObject({ address: http, binding: { name: 'basicHttpBinding' } });
  expect(await callFromMetadata(http, 'Split', { total: 5 })).toEqual({ result: 2, rest: 1 });

  const { module } = await generateProxy(http);
  await using client = module.createShopClient();
  expect(await client.Split({ total: 9 })).toEqual({ result: 4, rest: 1 });
});
