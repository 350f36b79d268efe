import {
  array,
  boolean,
  dataContract,
  decimal,
  type Infer,
  int,
  nullable,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const Product = dataContract(
  'Product',
  {
    ProductID: int,
    ProductName: nullable(string),
    ProductPrice: decimal,
    ProductCategoryID: int,
  },
  { clrNamespace: 'Products' },
);
export type Product = Infer<typeof Product>;

/** In C# this class is nested in Product, which gives it the dotted name. */
export const Category = dataContract(
  'Product.Category',
  { CategoryID: int, CategoryName: nullable(string) },
  { clrNamespace: 'Products' },
);
export type Category = Infer<typeof Category>;

export const IProduct = serviceContract('IProduct', {
  GetAllCategories: operation({ returns: array(Category) }),
  GetAllProducts: operation({ returns: array(Product) }),
  AddProduct: operation({ params: { prod: Product }, returns: Product }),
  RemoveProduct: operation({ params: { ID: int }, returns: boolean }),
  GetCategoryProducts: operation({
    params: { ID: int },
    returns: array(Product),
  }),
});
