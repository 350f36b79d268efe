import type { Service } from 'wcf-workshop';
import { IGardenCentre, Product } from './contract.ts';

export class GardenCentre implements Service<typeof IGardenCentre> {
  static contracts = [IGardenCentre];
  static behavior = { instanceContextMode: 'single' } as const;

  #products: Product[] = [];
  #lastID = 0;

  AddProduct({
    name,
    inStock,
  }: {
    name: string;
    inStock: number;
  }): Product {
    const product = { ID: ++this.#lastID, Name: name, InStock: inStock };
    this.#products.push(product);
    return product;
  }

  GetProducts(): Product[] {
    return this.#products;
  }

  RemoveProduct({ product }: { product: Product }): boolean {
    const index = this.#products.indexOf(product);
    if (index === -1) return false;
    this.#products.splice(index, 1);
    return true;
  }
}
