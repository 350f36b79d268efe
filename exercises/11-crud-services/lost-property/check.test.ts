import { expect } from 'vitest';
import { basicHttpBinding } from 'wcf-workshop';
import { check, connect, hostService } from 'wcf-workshop/testing';
import { ILostProperty } from './contract.ts';
import { LostProperty } from './service.ts';

const cello = { Tag: 0, Description: 'Cello', Station: 'Hull' };
const scarf = { Tag: 0, Description: 'Scarf', Station: 'Bath' };

check('an item that one station hands in, another finds', 2, async () => {
  const { client, address } = await hostService(LostProperty, ILostProperty);
  const other = connect(ILostProperty, basicHttpBinding(), address);
  expect(await client.HandIn({ item: cello }), 'the first tag').toBe(1);
  expect(await other.HandIn({ item: { ...scarf, Tag: 1 } }), 'the second tag, when the client sends Tag 1').toBe(2);
  expect(await other.Find({ tag: 1 }), 'Find for tag 1').toEqual({ ...cello, Tag: 1 });
  expect(await client.Find({ tag: 2 }), 'Find for tag 2').toEqual({ ...scarf, Tag: 2 });
  expect(await client.Find({ tag: 404 }), 'Find for an unknown tag').toBeNull();
});

check('Amend replaces an item, and never makes one', 2, async () => {
  const { client } = await hostService(LostProperty, ILostProperty);
  const untouched = await client.HandIn({ item: scarf });
  const tag = await client.HandIn({ item: cello });
  const viola = { Tag: tag, Description: 'Viola', Station: 'Derby' };
  expect(await client.Amend({ item: viola }), 'Amend for a known tag').toBe(true);
  expect(await client.Find({ tag }), 'the amended item').toEqual(viola);
  expect(await client.Find({ tag: untouched }), 'the other item').toMatchObject({ Description: 'Scarf' });
  expect(await client.Amend({ item: { ...viola, Tag: 404 } }), 'Amend for an unknown tag').toBe(false);
  expect(await client.Find({ tag: 404 }), 'Find for that tag afterwards').toBeNull();
});

check('Collect removes an item, once', 1, async () => {
  const { client } = await hostService(LostProperty, ILostProperty);
  const tag = await client.HandIn({ item: cello });
  const kept = await client.HandIn({ item: scarf });
  expect(await client.Collect({ tag }), 'the first Collect').toBe(true);
  expect(await client.Collect({ tag }), 'the second Collect').toBe(false);
  expect(await client.Find({ tag }), 'Find for the collected item').toBeNull();
  expect(await client.Find({ tag: kept }), 'the other item').toEqual({ ...scarf, Tag: kept });
});

check('a tag is never used twice', 2, async () => {
  const { client } = await hostService(LostProperty, ILostProperty);
  await client.HandIn({ item: cello });
  const tag = await client.HandIn({ item: scarf });
  await client.Collect({ tag });
  expect(await client.HandIn({ item: scarf }), `the next tag, after tag ${tag} was collected`).toBe(tag + 1);
});
