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
  webGet,
  webInvoke,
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

// The behaviors and the two Find operations are for chapter 13.
export const IProduct = serviceContract('IProduct', {
  GetAllCategories: operation({
    returns: array(Category),
    behaviors: [webGet({ uriTemplate: 'Categories' })],
  }),
  GetAllProducts: operation({
    returns: array(Product),
    behaviors: [webGet({ uriTemplate: 'Products' })],
  }),
  AddProduct: operation({
    params: { prod: Product },
    returns: Product,
    behaviors: [webInvoke({ method: 'POST', uriTemplate: 'Products' })],
  }),
  RemoveProduct: operation({
    params: { ID: int },
    returns: boolean,
    behaviors: [
      webInvoke({ method: 'DELETE', uriTemplate: 'Products?id={ID}' }),
    ],
  }),
  GetCategoryProducts: operation({
    params: { ID: int },
    returns: array(Product),
    behaviors: [webGet({ uriTemplate: 'Products?category={ID}' })],
  }),
  FindCategoryByID: operation({
    params: { categoryID: string },
    returns: Category,
    faults: [string],
    behaviors: [webGet({ uriTemplate: 'Category/{categoryID}' })],
  }),
  FindProductByID: operation({
    params: { productID: string },
    returns: Product,
    faults: [string],
    behaviors: [webGet({ uriTemplate: 'Product/{productID}' })],
  }),
});
