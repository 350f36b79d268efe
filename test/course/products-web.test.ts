import { expect, test, vi } from 'vitest';
import { basicHttpBinding, createChannel, Decimal, observeMessages } from 'wcf-workshop';
import { expectJson, send } from 'wcf-workshop/testing';
import { runClient } from '../../chapters/11-crud-services/products/client.ts';
import { IProduct } from '../../chapters/11-crud-services/products/contract.ts';
import { startHost } from '../../chapters/11-crud-services/products/host.ts';

const base = 'http://localhost:8000/Products';

test('a category is at Category/{categoryID}, as JSON or as XML', async () => {
  await using _host = await startHost();
  expect(await expectJson(200, 'GET', `${base}/web/Category/103`)).toEqual({
    CategoryID: 103,
    CategoryName: 'Software',
  });
  expect(await expectJson(404, 'GET', `${base}/web/Category/7`)).toBe('There is no category 7.');
  const { body } = await send('GET', `${base}/web/Category/101`, { headers: { Accept: 'application/xml' } });
  expect(body).toMatch(/^<Product\.Category .*<CategoryName>Electronics</);
});

test('REST and SOAP share one store', async () => {
  await using _host = await startHost();
  await using soap = createChannel(IProduct, basicHttpBinding(), base);
  const body = '{"ProductName":"Lens","ProductPrice":249.00,"ProductCategoryID":102}';
  const { status, headers } = await send('POST', `${base}/web/Products`, { body });
  expect([status, headers.location]).toEqual([201, `${base}/web/Product/1`]);
  const lens = await soap.FindProductByID({ productID: '1' });
  expect(lens.ProductPrice).toStrictEqual(Decimal.parse('249.00'));

  await soap.AddProduct({ prod: { ...lens, ProductCategoryID: 101 } });
  expect(await expectJson(200, 'GET', `${base}/web/Products`)).toHaveLength(2);
  expect(await expectJson(200, 'GET', `${base}/web/Products?category=101`)).toMatchObject([{ ProductID: 2 }]);
  expect(await expectJson(200, 'DELETE', `${base}/web/Products?id=1`)).toBe(true);
  expect(await soap.GetAllProducts()).toMatchObject([{ ProductID: 2 }]);
});

test("chapter 11's client leaves the web endpoint alone", async ({ onTestFinished }) => {
  await using _host = await startHost();
  using _quiet = vi.spyOn(console, 'log').mockImplementation(() => {});
  const paths = new Set();
  onTestFinished(observeMessages(({ address }) => paths.add(new URL(address).pathname)));
  await runClient();
  expect([...paths]).toEqual(['/Products']);
});
