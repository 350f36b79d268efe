import {
  type OperationContext,
  type Service,
  string,
  WebFaultException,
  webOperationContext,
} from 'wcf-workshop';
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

  AddProduct(
    { prod }: { prod: Product },
    context?: OperationContext,
  ): Product {
    const category = categories.find(
      ({ CategoryID }) => CategoryID === prod.ProductCategoryID,
    );
    const ProductCategoryID = category?.CategoryID ?? 0;
    const added = this.#store.add({ ...prod, ProductCategoryID });
    const { outgoingResponse } = webOperationContext(context);
    outgoingResponse.setStatusAsCreated(`Product/${added.ProductID}`);
    return added;
  }

  RemoveProduct({ ID }: { ID: number }): boolean {
    return this.#store.remove(ID);
  }

  GetCategoryProducts({ ID }: { ID: number }): Product[] {
    return this.#store
      .all()
      .filter((each) => each.ProductCategoryID === ID);
  }

  FindCategoryByID({ categoryID }: { categoryID: string }): Category {
    const found = categories.find((c) => `${c.CategoryID}` === categoryID);
    if (!found) throw notFound(`There is no category ${categoryID}.`);
    return found;
  }

  FindProductByID({ productID }: { productID: string }): Product {
    const products = this.#store.all();
    const found = products.find((p) => `${p.ProductID}` === productID);
    if (!found) throw notFound(`There is no product ${productID}.`);
    return found;
  }
}

function notFound(detail: string): WebFaultException<string> {
  return new WebFaultException(404, { type: string, detail });
}
