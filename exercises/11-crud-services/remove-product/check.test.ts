import { expect } from 'vitest';
import { check, guard, hostService } from 'wcf-workshop/testing';
import { IGardenCentre } from './contract.ts';
import { GardenCentre } from './service.ts';

async function openShop() {
  const { client } = await hostService(GardenCentre, IGardenCentre);
  return {
    client,
    add: (name: string) => client.AddProduct({ name, inStock: 5 }),
    ids: async () => (await client.GetProducts()).map(({ ID }) => ID),
  };
}

check('RemoveProduct removes the product and returns true', 2, async () => {
  const { client, add, ids } = await openShop();
  const [rake, hose, moss] = [await add('Rake'), await add('Hose'), await add('Moss')];
  expect(await client.RemoveProduct({ product: hose }), 'removing the second of three').toBe(true);
  expect(await ids(), 'the IDs that are left').toEqual([rake.ID, moss.ID]);
  expect(await client.RemoveProduct({ product: rake }), 'then removing the first').toBe(true);
  expect(await client.RemoveProduct({ product: rake }), 'removing it again').toBe(false);
  expect(await ids(), 'the IDs that are left').toEqual([moss.ID]);
});

check('only the ID decides which product goes', 2, async () => {
  const { client, add, ids } = await openShop();
  const [first, second] = [await add('Rose'), await add('Rose')];
  await client.RemoveProduct({ product: second });
  expect(await ids(), 'the IDs left after removing the second of two roses').toEqual([first.ID]);
  const stale = { ID: first.ID, Name: 'Old rose', InStock: 99 };
  expect(await client.RemoveProduct({ product: stale }), 'removing with an out-of-date copy').toBe(true);
  expect(await ids(), 'the IDs that are left').toEqual([]);
});

guard('an unknown ID gives false, and removes nothing', async () => {
  const { client, add, ids } = await openShop();
  const ivy = await add('Ivy');
  expect(await client.RemoveProduct({ product: { ID: 404, Name: 'Oak', InStock: 1 } }), 'removing ID 404').toBe(false);
  expect(await ids(), 'the IDs that are left').toEqual([ivy.ID]);
});
