import type { Service } from 'wcf-workshop';
import { type Category, IProduct, type Product } from './contract.ts';
import { ProductStore } from './store.ts';

const categories: Category[] = [
  { CategoryID: 101, CategoryName: 'Electronics' },
  { CategoryID: 102, CategoryName: 'Cameras' },
  { CategoryID: 103, CategoryName: 'Software' },
];

export class ProductService implements Service<typeof IProduct> {
  static contracts = [IProduct];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #store: ProductStore;

  constructor(store: ProductStore = new ProductStore()) {
    this.#store = store;
  }

  GetAllCategories(): Category[] {
    return categories;
  }

  GetAllProducts(): Product[] {
    return this.#store.all();
  }

  AddProduct({ prod }: { prod: Product }): Product {
    const category = categories.find(
      ({ CategoryID }) => CategoryID === prod.ProductCategoryID,
    );
    const ProductCategoryID = category?.CategoryID ?? 0;
    return this.#store.add({ ...prod, ProductCategoryID });
  }

  RemoveProduct({ ID }: { ID: number }): boolean {
    return this.#store.remove(ID);
  }

  GetCategoryProducts({ ID }: { ID: number }): Product[] {
    return this.#store
      .all()
      .filter((each) => each.ProductCategoryID === ID);
  }
}
