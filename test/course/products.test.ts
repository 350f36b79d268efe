import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Decimal } from 'wcf-workshop';
import { ProductFile } from '../../chapters/11-crud-services/products/product-file.ts';
import { ProductService } from '../../chapters/11-crud-services/products/service.ts';
import { ProductStore } from '../../chapters/11-crud-services/products/store.ts';
import { scratchFolder } from '../scratch-folder.ts';

const open = (path: string) => new ProductService(new ProductStore(new ProductFile(path)));
const add = (service, ProductName = 'Radio', ProductCategoryID = 101, price = '1.50') =>
  service.AddProduct({ prod: { ProductID: 77, ProductName, ProductPrice: Decimal.parse(price), ProductCategoryID } });
const ids = (products) => products.map(({ ProductID }) => ProductID);

function savedShop() {
  const path = join(scratchFolder(), 'new folder', 'shop.xml');
  const service = open(path);
  add(service, 'Café');
  add(service, 'Lens', 102);
  return { path, service, text: readFileSync(path, 'utf8') };
}

test('an id is the highest in the store plus one, and an unknown category becomes 0', () => {
  const service = new ProductService();
  expect(ids([add(service), add(service, 'Lens', 102), add(service, 'Teapot', 999)])).toEqual([1, 2, 3]);
  expect(ids(service.GetCategoryProducts({ ID: 0 }))).toEqual([3]);
  expect([3, 3, 9].map((ID) => service.RemoveProduct({ ID }))).toEqual([true, false, false]);
  expect(add(service).ProductID).toBe(3);
  expect(ids(service.GetCategoryProducts({ ID: 101 }))).toEqual([1, 3]);
  service.RemoveProduct({ ID: 1 });
  expect(add(service).ProductID).toBe(4);
});

describe('the saved file', () => {
  test('keeps any name and every digit', () => {
    const { path, service } = savedShop();
    for (const name of [null, '', '  ', ' <a> & "b"\r\n\t😀\0 '])
      add(service, name, 103, '7922816251426433759354395.0330');
    service.RemoveProduct({ ID: add(service).ProductID });
    expect(open(path).GetAllProducts()).toEqual(service.GetAllProducts());
    expect(add(open(path)).ProductID).toBe(7);
  });

  test.for([
    ['a byte-order mark', (text) => `\uFEFF${text}`],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['UTF-16LE', (text) => Buffer.from(`\uFEFF<?xml version="1.0" encoding="utf-16"?>${text}`, 'utf16le')],
    ['UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['a declared code page', (text) => Buffer.from(`<?xml version="1.0" encoding="windows-1252"?>${text}`, 'latin1')],
  ])('reads the same with %s', ([, resave]) => {
    const { path, service, text } = savedShop();
    writeFileSync(path, resave(text));
    expect(open(path).GetAllProducts()).toEqual(service.GetAllProducts());
  });

  test.for([
    ['newer', (text) => text.replace('version="1"', 'version="2"'), /newer program.*version 2/],
    ['cut short', (text) => text.slice(0, 300), /not well formed/],
    ['some other XML', () => '<configuration/>', /<Stock version="1">/],
    ['given a bad price', (text) => text.replace('1.50', '1,50'), /ProductPrice/],
    ['given a misspelt member', (text) => text.replaceAll('ProductPrice', 'Price'), /Price/],
    ['given a misspelt item', (text) => text.replace(/(<\/?)Product>/g, '$1Item>'), /Item/],
    ['given one id twice', (text) => text.replace('<ProductID>2', '<ProductID>1'), /Two products have the id 1/],
  ])('is refused unharmed when it is %s', ([, damage, reason]) => {
    const { path, text } = savedShop();
    writeFileSync(path, damage(text));
    expect(() => open(path)).toThrow(reason);
    expect(readFileSync(path, 'utf8')).toBe(damage(text));
  });

  test('starts a new shop when it is empty', () => {
    const { path } = savedShop();
    writeFileSync(path, '');
    expect(add(open(path)).ProductID).toBe(1);
  });

  test('is not overwritten after another host has written to it', () => {
    const { path, service } = savedShop();
    add(open(path), 'Theirs');
    expect(() => add(service, 'Ours')).toThrow(/Another program has changed/);
    expect(open(path).GetAllProducts().at(-1).ProductName).toBe('Theirs');
  });

  test('that cannot be written leaves the store as it was', () => {
    const { path, service } = savedShop();
    mkdirSync(`${path}.tmp`);
    expect(() => service.RemoveProduct({ ID: 1 })).toThrow();
    expect(ids(service.GetAllProducts())).toEqual([1, 2]);
  });
});
