import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { callFromMetadata, check, closeAfterCheck } from 'wcf-workshop/testing';
import { startHost } from './host.ts';

const wsdl = fileURLToPath(new URL('./Haulier.wsdl', import.meta.url));

function quote(km: number, Pallets: number, Refrigerated: boolean): Promise<unknown> {
  return callFromMetadata(wsdl, 'RequestQuote', { load: { Pallets, Refrigerated }, km });
}

check("the exchange's request reaches the operation, and its reply is understood", 4, async () => {
  closeAfterCheck(await startHost());
  expect(await quote(100, 0, false), 'the quote for an empty run of 100 km').toBe(100);
  expect(await quote(35, 0, false), 'the quote for an empty run of 35 km').toBe(35);
});

check('the number of pallets arrives', 2, async () => {
  closeAfterCheck(await startHost());
  expect(await quote(100, 3, false), 'the quote for 3 pallets over 100 km, at 20 a pallet').toBe(160);
});

check('a refrigerated load is known to be one', 2, async () => {
  closeAfterCheck(await startHost());
  expect(await quote(10, 1, true), 'the quote for 1 pallet over 10 km, with 75 for the cooling').toBe(105);
});
