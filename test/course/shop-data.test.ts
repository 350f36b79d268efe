import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openShop } from '../../chapters/14-data-services/shop-data/database.ts';
import { startSite } from '../../shared/tools/site/index.ts';
import { scratchFolder } from '../scratch-folder.ts';

test('as a .svc site, shop-data answers the four classic URLs and hides Employees', async () => {
  vi.stubEnv('WCF_DATA_DIR', scratchFolder());
  const site = await startSite(new URL('../../chapters/14-data-services/shop-data', import.meta.url), { port: 0 });
  onTestFinished(async () => {
    await site.close();
    vi.unstubAllEnvs();
  });
  const root = `${site.address}Shop.svc`;
  const get = async (path) =>
    JSON.parse(await (await fetch(`${root}/${path}`, { headers: { Accept: 'application/json' } })).text()).d;

  expect(site.endpoints).toEqual([
    { address: root, binding: { name: 'webHttpBinding' }, contract: { name: 'IRequestHandler' } },
  ]);
  expect((await get('')).EntitySets).toEqual(['Categories', 'Customers', 'Order_Details', 'Orders', 'Products']);
  expect((await get('Products')).results).toHaveLength(8);
  expect((await get("Customers('ALFKI')/Orders")).results.map(({ OrderID }) => OrderID)).toEqual([1001, 1003, 1006]);
  expect(await get("Customers('ALFKI')/City")).toEqual({ City: 'Bremen' });
  expect((await get('Products?$filter=UnitPrice gt 20')).results.map(({ ProductID }) => ProductID)).toEqual([2, 6, 7]);
  expect((await get('Products(1)')).__metadata.uri).toBe(`${root}/Products(1)`);
});

test('the database is filled once, and keeps its changes', () => {
  const path = join(scratchFolder(), 'shop.db');
  openShop(path).exec('DELETE FROM Order_Details');
  expect(openShop(path).prepare('SELECT * FROM Order_Details').all()).toEqual([]);
});

test.each([
  ['schema version 2', (path) => new Database(path).exec('PRAGMA user_version = 2')],
  ['schema version 0', (path) => new Database(path).exec('CREATE TABLE other (a)')],
  ['not a database', (path) => writeFileSync(path, 'x'.repeat(999))],
])('a file that is refused for "%s" is left unharmed', (reason, make) => {
  const path = join(scratchFolder(), 'shop.db');
  make(path);
  const before = readFileSync(path);
  expect(() => openShop(path)).toThrow(reason);
  expect(readFileSync(path)).toEqual(before);
});
