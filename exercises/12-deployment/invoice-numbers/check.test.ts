import { readdirSync } from 'node:fs';
import { expect } from 'vitest';
import { basicHttpBinding, dataDirectory } from 'wcf-workshop';
import { check, connect, guard, startSite } from 'wcf-workshop/testing';
import { IInvoices } from './contract.ts';

async function openSite() {
  const site = await startSite(new URL('.', import.meta.url), { log() {} });
  const client = connect(IInvoices, basicHttpBinding(), `${site.address}Invoices.svc`);
  return { site, next: (shop: string) => client.NextNumber({ shop }) };
}

check('the numbers go on after a recycle', 3, async () => {
  const { site, next } = await openSite();
  for (const shop of ['Florist', 'Florist', 'Cobbler']) await next(shop);
  await site.reload();
  expect(await next('Florist'), "the florist's third number").toBe(3);
  expect(await next('Cobbler'), "the cobbler's second number").toBe(2);
  expect(readdirSync(dataDirectory()).length, 'the number of files in dataDirectory()').toBeGreaterThan(0);
});

check('a number is stored before it is returned', 2, async () => {
  const neverClosed = await openSite();
  await neverClosed.next('Tailor');
  const { next } = await openSite();
  expect(await next('Tailor'), 'the second number, when the first site had no chance to clean up').toBe(2);
});

check('two versions that run at once share one sequence', 2, async () => {
  const [one, other] = [await openSite(), await openSite()];
  const numbers = [];
  for (const { next } of [one, other, one, one, other]) numbers.push(await next('Grocer'));
  expect(numbers, 'the numbers from two versions, called in turn').toEqual([1, 2, 3, 4, 5]);
  const together = await Promise.all([one, other, one, other, one, other].map(({ next }) => next('Baker')));
  expect(together.sort(), 'the numbers from two versions, called at the same moment').toEqual([1, 2, 3, 4, 5, 6]);
});

guard('each shop counts up from 1', async () => {
  const { next } = await openSite();
  const numbers = [];
  for (const shop of ["Mo's 24/7", 'Deli', "Mo's 24/7"]) numbers.push(await next(shop));
  expect(numbers, "the numbers for Mo's 24/7, Deli, and Mo's 24/7 again").toEqual([1, 1, 2]);
});
