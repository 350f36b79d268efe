import { basicHttpBinding, createChannel, Decimal } from 'wcf-workshop';
import { IProduct, type Product } from './contract.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IProduct,
    basicHttpBinding({ maxReceivedMessageSize: 10_000_000 }),
    'http://localhost:8000/Products',
  );
  console.log('Categories:');
  for (const category of await client.GetAllCategories()) {
    console.log(`  ${category.CategoryID} ${category.CategoryName}`);
  }

  const radio = await client.AddProduct(draft('Radio', '39.90', 101));
  await client.AddProduct(draft('Zoom lens', '249.00', 102));
  await client.AddProduct(draft('Teapot', '12.50', 999));
  print('Products:', await client.GetAllProducts());
  print('Cameras:', await client.GetCategoryProducts({ ID: 102 }));

  const ID = radio.ProductID;
  console.log(`Remove ${ID}: ${await client.RemoveProduct({ ID })}`);
  console.log(`And again: ${await client.RemoveProduct({ ID })}`);
}

/** A product that has no id yet: the service chooses one. */
function draft(
  name: string,
  price: string,
  category: number,
): { prod: Product } {
  const prod = {
    ProductID: 0,
    ProductName: name,
    ProductPrice: Decimal.parse(price),
    ProductCategoryID: category,
  };
  return { prod };
}

function print(title: string, products: Product[]): void {
  console.log(title);
  for (const each of products) {
    const details = `${each.ProductPrice}, category ${each.ProductCategoryID}`;
    console.log(`  ${each.ProductID} ${each.ProductName}, ${details}`);
  }
}
