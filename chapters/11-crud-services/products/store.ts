import type { Product } from './contract.ts';
import type { ProductFile } from './product-file.ts';

/** The products, in memory. Given a file, it saves each change there. */
export class ProductStore {
  readonly #file: ProductFile | undefined;
  #products: Product[];

  constructor(file?: ProductFile) {
    this.#file = file;
    this.#products = file?.load().Products ?? [];
  }

  all(): Product[] {
    return [...this.#products];
  }

  /** Gives the product the highest id in the store, plus one. */
  add(product: Product): Product {
    const ids = this.#products.map(({ ProductID }) => ProductID);
    const highest = ids.reduce((a, b) => Math.max(a, b), 0);
    const added = { ...product, ProductID: highest + 1 };
    this.#commit([...this.#products, added]);
    return added;
  }

  /** Gives false if there was no such product. */
  remove(id: number): boolean {
    const rest = this.#products.filter(({ ProductID }) => ProductID !== id);
    if (rest.length === this.#products.length) return false;
    this.#commit(rest);
    return true;
  }

  /** The file comes first: a change that cannot be saved does not happen. */
  #commit(products: Product[]): void {
    this.#file?.save({ Products: products });
    this.#products = products;
  }
}
