import {
  array,
  boolean,
  dataContract,
  type Infer,
  int,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const Product = dataContract(
  'Product',
  { ID: int, Name: string, InStock: int },
  { clrNamespace: 'Garden' },
);
export type Product = Infer<typeof Product>;

export const IGardenCentre = serviceContract('IGardenCentre', {
  AddProduct: operation({
    params: { name: string, inStock: int },
    returns: Product,
  }),
  GetProducts: operation({ returns: array(Product) }),
  RemoveProduct: operation({
    params: { product: Product },
    returns: boolean,
  }),
});
