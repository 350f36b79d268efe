import { appendFileSync, cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { basicHttpBinding, createChannel, Decimal } from 'wcf-workshop';
import { ICustomerService } from '../../chapters/11-crud-services/customers/contract.ts';
import { IProduct } from '../../chapters/11-crud-services/products/contract.ts';
import { getReady } from '../../scripts/ready.js';
import { packageRoot } from '../../shared/tutor/installation.ts';
import { serveSample } from '../interop/harness/samples.ts';
import { scratchFolder } from '../scratch-folder.ts';

await getReady();

const slow = { timeout: 120_000 };
const customer = (Name) => ({ cust: { CustomerID: 0, Name, Age: null, Birthday: null, Income: null } });
const product = (ProductName) => ({
  prod: { ProductID: 0, ProductName, ProductPrice: Decimal.zero, ProductCategoryID: 101 },
});

function copyOf(name: string, folder: string): string {
  const filter = (path: string) => !path.endsWith('App_Data');
  cpSync(join(packageRoot, 'chapters', '11-crud-services', name), folder, { recursive: true, filter });
  return folder;
}

/** Kills a sample's host in the midst of many writes, and expects the next host to have each one that was answered. */
async function expectSurvival(name: string, contract, { args = [], write, read }): Promise<void> {
  const workspace = scratchFolder();
  const pidFile = join(workspace, 'pid');
  // The host runs in a child of the command, and that child is the one to kill.
  appendFileSync(
    join(copyOf(name, join(workspace, 'playground', name)), 'host.ts'),
    `(await import('node:fs')).writeFileSync(${JSON.stringify(pidFile)}, String(process.pid));`,
  );
  const serve = () => serveSample(name, ['--workspace', workspace, ...args]);

  await using doomed = await serve();
  await using writer = createChannel(contract, basicHttpBinding(), doomed.address('basicHttpBinding'));
  const answered = [];
  const writeUntilKilled = async (lane: string) => {
    for (let count = 0; ; count++) {
      await write(writer, lane + count);
      if (answered.push(lane + count) === 12) process.kill(Number(readFileSync(pidFile, 'utf8')), 'SIGKILL');
    }
  };
  await Promise.allSettled(['a', 'b', 'c'].map(writeUntilKilled));
  expect(answered.length).toBeGreaterThanOrEqual(12);

  await using next = await serve();
  await using reader = createChannel(contract, basicHttpBinding(), next.address('basicHttpBinding'));
  expect(await read(reader)).toEqual(expect.arrayContaining(answered));
}

test('products that were acknowledged survive kill -9', slow, () =>
  expectSurvival('products', IProduct, {
    args: ['--save', join(scratchFolder(), 'shop.xml')],
    write: (client, name) => client.AddProduct(product(name)),
    read: async (client) => (await client.GetAllProducts()).map(({ ProductName }) => ProductName),
  }),
);

test('customers that were acknowledged survive kill -9', slow, () =>
  expectSurvival('customers', ICustomerService, {
    write: (client, name) => client.InsertCustomer(customer(name)),
    read: async (client) => (await client.GetCustomers()).map(({ Name }) => Name),
  }),
);

test('the customers folder is a site, whose database is made in App_Data at activation', slow, async () => {
  const folder = copyOf('customers', join(scratchFolder(), 'shop'));
  const database = join(folder, 'App_Data', 'customers.db');
  await using site = await serveSample(folder);
  expect(site.address('basicHttpBinding')).toMatch(/\/Customers\.svc$/);
  expect(existsSync(database)).toBe(false);
  await using client = createChannel(ICustomerService, basicHttpBinding(), site.address('basicHttpBinding'));
  expect(await client.InsertCustomer(customer('Ada'))).toBe(1);
  expect(existsSync(database)).toBe(true);
});

test('--save is refused by a sample that would ignore it', slow, () =>
  expect(serveSample('calculator-basic', ['--save', 'sums.xml'])).rejects.toThrow(/Leave --save out/),
);
