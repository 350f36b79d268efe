import type { Product } from './contract.ts';
import type { ProductFile, Stock } from './product-file.ts';

/** The products, in memory. Given a file, it saves each change there. */
export class ProductStore {
  readonly #file: ProductFile | undefined;
  #stock: Stock;

  constructor(file?: ProductFile) {
    this.#file = file;
    this.#stock = file?.load() ?? { LastID: 0, Products: [] };
  }

  all(): Product[] {
    return [...this.#stock.Products];
  }

  /** Gives the product the next id, which no product has had before. */
  add(product: Product): Product {
    const id = this.#stock.LastID + 1;
    const added = { ...product, ProductID: id };
    this.#commit({ LastID: id, Products: [...this.all(), added] });
    return added;
  }

  /** Gives false if there was no such product. */
  remove(id: number): boolean {
    const rest = this.all().filter(({ ProductID }) => ProductID !== id);
    if (rest.length === this.#stock.Products.length) return false;
    this.#commit({ ...this.#stock, Products: rest });
    return true;
  }

  /** The file comes first: a change that cannot be saved does not happen. */
  #commit(stock: Stock): void {
    this.#file?.save(stock);
    this.#stock = stock;
  }
}
