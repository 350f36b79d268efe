import { cpSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../scratch-folder.ts';
import { lacks, runScenario, serveSample } from './harness/index.ts';

async function scenario(served: string, contract: string, binding: string) {
  await using sample = await serveSample(served);
  return await runScenario('CrudSamples', [contract, binding, sample.address(binding)]);
}

const customers = {
  inserted: '1|Venus|36|1974-08-22T00:00:00.0000000|56000',
  updated: '1|Venus|36|1974-08-22T00:00:00.0000000|49000',
  deleted: null,
  rest: ['2||||', "3|O'Brien||1997-05-23T16:00:00.1234567Z|0.10"],
  lookups: [
    { CustomerID: 2, CustomerName: null },
    { CustomerID: 3, CustomerName: "O'Brien" },
  ],
};

describe.skipIf(lacks('dotnet'))("Microsoft's client", () => {
  describe.for(['basicHttpBinding', 'wsHttpBinding'])('on %s', (binding) => {
    it('runs the products scenario', async () => {
      expect(await scenario('products', 'IProduct', binding)).toEqual({
        categories: ['101 Electronics', '102 Cameras', '103 Software'],
        radio: '1|Radio|39.90|101',
        cameras: ['2|Lens|249|102'],
        removed: [true, false],
        rest: ['2|Lens|249|102', '3||79228162514264337593543950335|0'],
      });
    });

    it('runs the customers scenario', async () => {
      expect(await scenario('customers', 'ICustomerService', binding)).toEqual(customers);
    });

    it('runs it against the same folder as a site', async () => {
      const site = scratchFolder();
      const filter = (path: string) => !path.endsWith('App_Data');
      cpSync(new URL('../../chapters/11-crud-services/customers', import.meta.url), site, { recursive: true, filter });
      expect(await scenario(site, 'ICustomerService', binding)).toEqual(customers);
    });
  });

  it('activates the visits site', async () => {
    expect(await scenario('visits', 'IVisitCounter', 'basicHttpBinding')).toBe(1);
  });
});
