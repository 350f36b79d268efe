import { expect } from 'vitest';
import { check, closeAfterCheck, recordMessages } from 'wcf-workshop/testing';
import { startHost } from './host.ts';
import { findTrails } from './search.ts';

async function expectNames(park: string, maxKm: number, page: number, expected: string[]): Promise<void> {
  const { names } = await findTrails(park, maxKm, page);
  expect(names, `page ${page} for ${park}, up to ${maxKm} km`).toEqual(expected);
}

check('the first page has the longest trails that fit, then goes by name', 2, async () => {
  closeAfterCheck(await startHost());
  await expectNames('High Moor', 10, 1, ['Cairn Climb', 'Ash Wood', 'Mill Path']);
  await expectNames('High Moor', 3.5, 1, ['Bog Walk', 'Well Lane']);
  await expectNames('Moor', 50, 1, []);
});

check('later pages go on from there, and the total counts them all', 1, async () => {
  closeAfterCheck(await startHost());
  await expectNames('High Moor', 10, 2, ['Tor Loop', 'Bog Walk', 'Well Lane']);
  await expectNames('High Moor', 50, 3, ['Bog Walk', 'Well Lane']);
  expect((await findTrails('High Moor', 10, 1)).total, 'the total up to 10 km').toBe(6);
  expect((await findTrails('High Moor', 50, 4)).total, 'the total up to 50 km').toBe(8);
});

check('a name with a quote or an ampersand is only a name', 2, async () => {
  closeAfterCheck(await startHost());
  await expectNames("Devil's Glen", 20, 1, ['Gorge Rim', 'Falls Trail']);
  await expectNames('Lakes & Fells', 20, 1, ['Two Tarns', 'Shore Path']);
  await expectNames("x' or 'a' eq 'a", 20, 1, []);
});

check('one request brings the page, and no other trail', 1, async () => {
  closeAfterCheck(await startHost());
  const { requests, replies } = recordMessages();
  await expectNames('High Moor', 12, 2, ['Mill Path', 'Tor Loop', 'Bog Walk']);
  expect(requests.length, 'the number of requests').toBe(1);
  const sent = new Set(replies[0]?.xml.match(/Trails\(\d+\)/g));
  expect(sent.size, 'the number of trails in the reply').toBe(3);
});
